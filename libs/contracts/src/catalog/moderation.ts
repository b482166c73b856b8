import { z } from 'zod';
import { assetId } from '../assets/assets';
import { MAX_PRIVILEGES, privilegeName } from '../auth/privileges';
import { event } from '../core/event';
import { longId, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { contentAddress, contentType } from './contents';

const verdict = z.enum(['approve', 'reject', 'forward']);
const rejectionReason = z.enum(['tos', 'illegal', 'dmca', 'other']);

export const queueItem = z
  .object({
    id: longId,
    content: z.object({
      id: serialId,
      type: contentType,
      name: z.string(),
      description: z.string().describe('Its first 500 characters'),
      user_id: userId,
      restricted: z.boolean(),
    }),
    revision: z
      .object({ id: serialId, number: serialId, version: z.string() })
      .nullable()
      .describe('Null where the content itself is to be looked at'),
    held: z.boolean().describe('Whether it is hidden until it is approved'),
    forwarded: z.boolean(),
    open_reports: z.int(),
    created_at: timestamp,
  })
  .meta({ id: 'QueueItem' });
export type QueueItem = z.output<typeof queueItem>;

export const moderatorAction = z
  .object({
    id: serialId,
    content_id: serialId,
    revision_id: serialId.nullable().describe('Null for content without one, such as a comment'),
    action: verdict,
    user_id: userId.nullable().describe('The moderator; null for those who are none'),
    penalty: z.boolean(),
    asset_delete: z.boolean(),
    rejection_reason: rejectionReason.nullable(),
    description: z.string().nullable(),
    report_ids: z.array(serialId),
    bans: z.array(
      z.object({
        user_id: userId,
        status: z.enum(['pending', 'imposed', 'refused']),
        ban_id: serialId.nullable(),
        refusal: z.string().nullable(),
      }),
    ),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'ModeratorAction' });
export type ModeratorAction = z.output<typeof moderatorAction>;

export const listQueue = operation('catalog.listQueue', {
  summary: 'List what waits for a moderator, the oldest first',
  input: pageRequest.extend({
    content_id: serialId.optional(),
    forwarded: z.boolean().optional(),
    held: z.boolean().optional(),
    reported: z.boolean().optional(),
  }),
  output: page(queueItem),
});

export const moderate = operation('catalog.moderate', {
  summary: 'Approve, reject or forward a revision, or content that has none',
  input: contentAddress.extend({
    action: verdict,
    revision: serialId
      .optional()
      .describe('Its number. It may be left out where there is only one'),
    rejection_reason: rejectionReason.optional().describe('Required to reject'),
    description: z.string().trim().max(10_000).optional().describe('The authors can read it'),
    penalty: z.boolean().default(false).describe('Ban whoever made it. Takes the `ban` privilege'),
    ban_days: z.int().min(1).max(36_500).optional().describe('By default, for good'),
    ban_privileges: z.array(privilegeName).min(1).max(MAX_PRIVILEGES).optional(),
    asset_delete: z.boolean().optional().describe('By default true for a rejection'),
    asset_ids: z.array(assetId).min(1).max(1_000).optional().describe('Delete only these'),
    restricted: z.boolean().optional().describe('Also hide, or show again, the whole content'),
    report_ids: z
      .array(serialId)
      .max(1_000)
      .optional()
      .describe('The reports that it answers. By default, none for an approval and else all open'),
  }),
  output: moderatorAction,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: 20_000,
});

export const listModeratorActions = operation('catalog.listModeratorActions', {
  summary: 'List what moderators decided on content, for its authors and for moderators',
  input: pageRequest.extend(contentAddress.shape),
  output: page(moderatorAction),
  errors: ['NOT_FOUND'],
});

export const restrictContent = operation('catalog.restrictContent', {
  summary: 'Hide content, a comment or a status from all but its authors, or show it again',
  input: contentAddress.extend({
    restricted: z.boolean(),
    reason: z.string().trim().max(500).optional().describe('For the audit log'),
  }),
  output: z.object({ id: serialId, restricted: z.boolean() }),
  errors: ['NOT_FOUND'],
});

/** Events can arrive out of order: of two on one content, the later `occurredAt` holds. */
export const contentRestricted = event('catalog.content_restricted', {
  summary: 'A moderator restricted content, or lifted the restriction',
  payload: z.object({ content_id: serialId, restricted: z.boolean() }),
});

export const takedownOrdered = event('catalog.takedown_ordered', {
  summary: 'A moderator ordered assets deleted',
  payload: z.object({ asset_ids: z.array(assetId) }),
});
