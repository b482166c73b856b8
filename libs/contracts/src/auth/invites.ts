import { z } from 'zod';
import { nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { expiry, inviteCode } from './fields';
import { roleName } from './roles';

const inviteTerms = z.object({
  role: z.string(),
  uses_left: z.int(),
  expires_at: timestamp.nullable(),
});

export const invite = inviteTerms
  .extend({
    id: serialId,
    code: z.string(),
    max_uses: z.int(),
    uses: z.int(),
    created_by: userId,
    created_at: timestamp,
  })
  .meta({ id: 'Invite' });
export type Invite = z.output<typeof invite>;

export const createInvite = operation('auth.createInvite', {
  summary: 'Make a code that registers accounts with a role that you could grant',
  input: z.object({
    role: roleName.default('user'),
    max_uses: z.int().min(1).max(1_000_000).default(1),
    expires_at: expiry,
  }),
  output: invite,
  errors: ['NOT_FOUND'],
});

export const listInvites = operation('auth.listInvites', {
  summary: 'List the invites whose role you could grant, the newest first',
  input: pageRequest,
  output: page(invite),
});

export const checkInvite = operation('auth.checkInvite', {
  summary: 'Tell what an invite gives, if it can still be used',
  input: z.object({ code: inviteCode }),
  output: inviteTerms,
  errors: ['NOT_FOUND'],
});

export const deleteInvite = operation('auth.deleteInvite', {
  summary: 'Delete an invite',
  input: z.object({ code: inviteCode }),
  output: nothing,
  errors: ['NOT_FOUND'],
});
