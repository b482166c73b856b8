import { z } from 'zod';
import { signal } from '../core/event';
import { longId, serialId, userId } from '../core/fields';
import { operation } from '../core/operation';
import { banNotice } from './bans';

const banInForce = banNotice.extend({
  kind: z.literal('ban'),
  ban_id: serialId,
  user_id: userId.nullable(),
  range: z.string().nullable(),
});
export type BanInForce = z.output<typeof banInForce>;

/** What a gateway must know beyond what a token says of itself. */
const accessChange = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('sign_in_ended'), sign_in_id: longId }),
  z.object({ kind: z.literal('key_revoked'), key_id: serialId }),
  z.object({
    kind: z.literal('privileges_changed'),
    user_id: userId.nullable().describe('Null if it may concern anyone'),
    at: z.int().describe('Unix milliseconds'),
  }),
  banInForce,
  z.object({ kind: z.literal('ban_lifted'), ban_id: serialId }),
]);
export type AccessChange = z.output<typeof accessChange>;

const loggedChange = z.object({ id: longId, change: accessChange });
export type LoggedChange = z.output<typeof loggedChange>;

export const listAccessChanges = operation('auth.listAccessChanges', {
  summary: 'List the changes that still matter: all, or those that may be new since a horizon',
  input: z.object({
    since: z.string().regex(/^\d+$/).default('0'),
    after: z.int().default(0).describe('The last id of the page before'),
  }),
  output: z.object({
    items: z.array(loggedChange),
    more: z.boolean(),
    horizon: z.string().describe("The first page's is the next `since`"),
  }),
});

export const accessChanged = signal('auth.access_changed', {
  summary: 'A change was logged. Gateways also poll for it, so this only makes it quicker',
  payload: loggedChange,
});

export const getPrivileges = operation('auth.getPrivileges', {
  summary: 'Tell what a user holds now, for a token that is older than a change',
  input: z.object({ user_id: userId }),
  output: z.object({ privileges: z.array(z.string()) }),
});
