import { z } from 'zod';
import { line, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { contentAddress } from './contents';

export const MAX_OPEN_REPORTS = 200;

const status = z.enum(['open', 'closed', 'invalid', 'resolved']);

export const report = z
  .object({
    id: serialId,
    content_id: serialId,
    user_id: userId,
    moderator_id: userId.nullable().describe('Shown to moderators only'),
    reason: z.string(),
    description: z.string(),
    status,
    notes: z.string().nullable().describe('Shown to moderators only'),
    action_ids: z.array(serialId).describe("The moderators' actions that answer it"),
    created_at: timestamp,
    updated_at: timestamp,
    resolved_at: timestamp.nullable(),
  })
  .meta({ id: 'Report' });
export type Report = z.output<typeof report>;

export const reportContent = operation('catalog.reportContent', {
  summary: 'Report content, a comment or a status to the moderators',
  input: contentAddress.extend({
    reason: line(255),
    description: z.string().trim().max(10_000).default(''),
  }),
  output: report,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listReports = operation('catalog.listReports', {
  summary: "List your reports, or as a moderator everyone's, the newest first",
  input: pageRequest.extend({
    status: status.optional(),
    content_id: serialId.optional(),
    user_id: userId.optional(),
  }),
  output: page(report),
});

export const updateReport = operation('catalog.updateReport', {
  summary: 'Settle a report without acting on the content, open it again, or keep notes on it',
  input: z.object({
    id: serialId,
    status: status.optional(),
    notes: z.string().trim().max(10_000).nullish(),
  }),
  output: report,
  errors: ['NOT_FOUND', 'CONFLICT'],
});
