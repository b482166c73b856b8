import { z } from 'zod';
import { event } from '../core/event';
import { userId } from '../core/fields';
import { duty } from '../core/operation';

/** Stands in for an erased user in records that must stay, such as a game or a ledger entry. */
export const ERASED_USER_ID = '00000000-0000-0000-0000-000000000000';

const PRIVACY_DEADLINE_MS = 60_000;

export const userErased = event('auth.user_erased', {
  summary: 'An account was erased. Every service erases or anonymises what it holds on the user',
  payload: z.object({ user_id: userId }),
});

const exportPosition = z.object({ section: z.string(), after: z.string().optional() });

export const exportPersonalData = duty('privacy.export', {
  summary: 'Give one page of what the service holds on a user',
  input: z.object({ user_id: userId, position: exportPosition.optional() }),
  output: z.object({
    section: z.string().nullable().describe('Null if the service keeps nothing on users'),
    records: z.array(z.unknown()),
    next: exportPosition.nullable(),
  }),
  deadlineMs: PRIVACY_DEADLINE_MS,
});

export const sweepErasedUser = duty('privacy.sweep', {
  summary: 'Erase what arrived after an erasure, and tell whether the outbox is clear of the user',
  input: z.object({ user_id: userId }),
  output: z.object({ clear: z.boolean() }),
  deadlineMs: PRIVACY_DEADLINE_MS,
});
