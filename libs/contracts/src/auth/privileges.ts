import { z } from 'zod';
import { nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';

/**
 * The privileges that the platform's own routes ask for. An operator may define more.
 * - `web`: edit one's profile. A ban that includes it is shown as a notice.
 * - `play`: press Play, and get player tokens.
 * - `comment`: comment, post statuses, vote and report.
 * - `trade`: buy, give and trade.
 * - `publish`: create content and games, upload files and make a game's keys.
 * - `host`: register game servers.
 * - `moderate`: see hidden content, star it, review it and settle reports.
 * - `ban`: ban users and addresses.
 * - `invite`: make invites.
 * - `manage_users`: read, deactivate and erase accounts.
 * - `economy`: read any wallet, issue and take money, and refund any purchase.
 * - `grant`: define roles and privileges, and give them to users.
 * - `audit`: read the audit log.
 * - `operate`: see and repair the platform's inner workings. No ban of an address holds it back.
 */
export const privilege = z.enum([
  'web',
  'play',
  'comment',
  'trade',
  'publish',
  'host',
  'moderate',
  'ban',
  'invite',
  'manage_users',
  'economy',
  'grant',
  'audit',
  'operate',
]);
export type Privilege = z.output<typeof privilege>;

/** Every privilege that a user holds is in their access token, which must fit in a header. */
export const MAX_PRIVILEGES = 100;

export const privilegeName = z
  .string()
  .trim()
  .toLowerCase()
  .max(40)
  .regex(/^[a-z][a-z0-9_.:-]*$/, 'must be a letter, then letters, digits, _ . : or -');

/** What roles and privileges have in common. */
export const grantable = z.object({
  id: serialId,
  automatic: z.boolean().describe('Whether new users get it'),
  built_in: z.boolean(),
  created_by: userId.nullable(),
  updated_by: userId.nullable(),
  created_at: timestamp,
  updated_at: timestamp,
});

export const privilegeDefinition = grantable
  .extend({ privilege: z.string() })
  .meta({ id: 'Privilege' });
export type PrivilegeDefinition = z.output<typeof privilegeDefinition>;

export const listPrivileges = operation('auth.listPrivileges', {
  summary: 'List every privilege',
  input: nothing,
  output: z.object({ items: z.array(privilegeDefinition), next_cursor: z.null() }),
});

export const createPrivilege = operation('auth.createPrivilege', {
  summary: 'Define a privilege of your own, for your own programs to find in access tokens',
  input: z.object({ privilege: privilegeName, automatic: z.boolean().default(false) }),
  output: privilegeDefinition,
  errors: ['CONFLICT'],
});

export const updatePrivilege = operation('auth.updatePrivilege', {
  summary: 'Choose whether new users get a privilege',
  input: z.object({ privilege: privilegeName, automatic: z.boolean() }),
  output: privilegeDefinition,
  errors: ['NOT_FOUND'],
});

export const deletePrivilege = operation('auth.deletePrivilege', {
  summary: 'Delete a privilege that is not built in; everyone loses it',
  input: z.object({ privilege: privilegeName }),
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

const userPrivilege = z.object({ user_id: userId, privilege: privilegeName });

export const grantPrivilege = operation('auth.grantPrivilege', {
  summary: 'Give a user a privilege that you hold',
  input: userPrivilege,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const revokePrivilege = operation('auth.revokePrivilege', {
  summary: 'Take back a privilege that a user was given directly',
  input: userPrivilege,
  output: nothing,
  errors: ['NOT_FOUND'],
});
