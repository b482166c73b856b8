import { z } from 'zod';
import { signal } from '../core/event';
import { longId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const INBOX_DAYS = 90;

export const inboxMessage = z
  .object({
    id: longId.describe("Counts up from 1 in each user's inbox"),
    type: z
      .string()
      .describe('So far: friend_request, friend_accepted, team_invitation, trade, gift, reward'),
    from_user_id: userId.nullable(),
    data: z.record(z.string(), z.unknown()),
    read: z.boolean(),
    created_at: timestamp,
  })
  .meta({ id: 'InboxMessage' });
export type InboxMessage = z.output<typeof inboxMessage>;

export const lastSeen = z.int().min(0).describe('The id of the last message that the client has');

export const listInbox = operation('player.listInbox', {
  summary: 'List your inbox, the newest first',
  input: pageRequest.extend({ unread: z.boolean().default(false) }),
  output: page(inboxMessage),
});

const inboxState = z.object({ last_id: z.int(), unread: z.int() });
export type InboxState = z.output<typeof inboxState>;

export const getInboxState = operation('player.getInboxState', {
  summary: 'Tell how far your inbox goes, and how much of it is unread',
  input: z.object({}),
  output: inboxState,
});

export const markInboxRead = operation('player.markInboxRead', {
  summary: 'Mark your messages as read, up to and with one',
  input: z.object({ up_to: longId }),
  output: inboxState,
});

export const readInboxAfter = operation('player.readInboxAfter', {
  summary: "Give the caller's next messages, the oldest first",
  input: z.object({ after: lastSeen }),
  output: z.object({ items: z.array(inboxMessage), more: z.boolean() }),
});

export const inboxGrew = signal('player.inbox_grew', {
  summary: 'A user has a new message',
  payload: z.object({ user_id: userId, last_id: longId }),
});
