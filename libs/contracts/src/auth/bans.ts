import { z } from 'zod';
import { DomainError } from '../core/errors';
import { event } from '../core/event';
import { longId, nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { expiry } from './fields';
import { MAX_PRIVILEGES, privilegeName } from './privileges';

export const MAX_ADDRESS_BANS = 10_000;

export const banNotice = z
  .object({
    reason: z.string(),
    privileges: z.array(z.string()).nullable().describe('Null for a ban of everything'),
    expires_at: timestamp.nullable(),
  })
  .meta({ id: 'BanNotice' });
export type BanNotice = z.output<typeof banNotice>;

export const ban = banNotice
  .extend({
    id: serialId,
    user_id: userId.nullable(),
    ip: z.string().nullable().describe('The first address of the range'),
    cidr: z.int().nullable().describe("The length of the range's prefix"),
    privilege_ban: z.boolean(),
    admin_id: userId
      .nullable()
      .describe('Who made the ban; null for the platform or an erased user'),
    active: z.boolean(),
    created_at: timestamp,
    ended_at: timestamp.nullable(),
  })
  .meta({ id: 'Ban' });
export type Ban = z.output<typeof ban>;

export const createBan = operation('auth.createBan', {
  summary: 'Ban a user, a range of addresses or both, from everything or from some privileges',
  input: z.object({
    user_id: userId.nullish(),
    ip: z.string().trim().max(64).nullish().describe('An address, or a range such as 10.0.0.0/8'),
    cidr: z.int().min(0).max(128).optional().describe('The prefix length, if `ip` has none'),
    privileges: z.array(privilegeName).min(1).max(MAX_PRIVILEGES).optional(),
    reason: z.string().trim().min(1).max(500).describe('It is shown to whoever is banned'),
    expires_at: expiry,
  }),
  output: ban,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listBans = operation('auth.listBans', {
  summary: 'List bans, the newest first',
  input: pageRequest.extend({ user_id: userId.optional(), active: z.boolean().optional() }),
  output: page(ban),
});

export const liftBan = operation('auth.liftBan', {
  summary: 'End a ban now; it stays on record',
  input: z.object({ id: serialId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

/** Events can arrive out of order: keep each user's highest `version`, and ignore lower ones. */
export const scoreVisibilityChanged = event('auth.score_visibility_changed', {
  summary: "A ban began and hides a user's scores in every game, or their last such ban ended",
  payload: z.object({ user_id: userId, hidden: z.boolean(), version: longId }),
});

export function banError({ reason, privileges, expires_at }: BanNotice): DomainError {
  const from = privileges ? ` from ${privileges.join(', ')}` : '';
  const until = expires_at ? ` until ${expires_at}` : '';
  return new DomainError('BANNED', `You are banned${from}${until}: ${reason}`, {
    reason,
    privileges,
    expires_at,
  });
}
