import { z } from 'zod';
import { event } from '../core/event';
import { line, nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { banNotice } from './bans';
import { email, HASHING_DEADLINE_MS, mailedToken, proof } from './fields';

/** What anyone may know of a user. */
export const publicUser = z
  .object({ id: userId, number: serialId, username: z.string(), display_name: z.string() })
  .meta({ id: 'PublicUser' });
export type PublicUser = z.output<typeof publicUser>;

export const account = publicUser
  .extend({
    email: z.string().nullable(),
    phone: z.string().nullable(),
    country: z.string().nullable(),
    language: z.string(),
    verified: z.boolean().describe('Whether the e-mail address is verified'),
    activated: z.boolean(),
    guest: z.boolean(),
    second_factor: z.boolean().describe('Whether signing in takes a code'),
    roles: z.array(z.string()),
    privileges: z.array(z.string()).describe('All that are held, directly or through a role'),
    notices: z.array(banNotice).describe('The bans that include `web`, for the site to show'),
    login_at: timestamp,
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'Account' });
export type Account = z.output<typeof account>;

export const getMe = operation('auth.me', {
  summary: "Read the caller's account",
  input: nothing,
  output: account,
});

const twoLetters = z
  .string()
  .trim()
  .regex(/^[A-Za-z]{2}$/, 'must be a code of two letters');

export const updateProfile = operation('auth.updateProfile', {
  summary: "Change the caller's profile; a field that is left out stays, and null clears it",
  input: z.object({
    display_name: line(100).optional(),
    phone: z
      .string()
      .trim()
      .regex(/^\+?[\d ()./-]{3,40}$/, 'must be a phone number such as +372 555 0100')
      .nullish(),
    country: twoLetters.toUpperCase().nullish(),
    language: twoLetters.toLowerCase().optional(),
  }),
  output: account,
});

export const findUsers = operation('auth.findUsers', {
  summary: 'Look up the public names of users; unknown ids are left out',
  input: z.object({ ids: z.array(userId).max(100) }),
  output: z.object({ items: z.array(publicUser) }),
});

export const playerStanding = z.object({
  user: publicUser,
  country: z.string().nullable(),
  may_play: z.boolean().describe('False if deactivated, or banned from `play` or from everything'),
});
export type PlayerStanding = z.output<typeof playerStanding>;

export const findPlayers = operation('auth.findPlayers', {
  summary: 'Look up what Play needs to know of users; unknown ids are left out',
  input: z.object({ ids: z.array(userId).max(1_024) }),
  output: z.object({ items: z.array(playerStanding) }),
});

export const requestVerification = operation('auth.requestVerification', {
  summary: "Mail the link that verifies the caller's address again",
  input: nothing,
  output: nothing,
  errors: ['CONFLICT'],
});

export const verifyEmail = operation('auth.verifyEmail', {
  summary: 'Verify an e-mail address',
  input: z.object({ token: mailedToken }),
  output: nothing,
  errors: ['UNAUTHORIZED'],
});

export const changeEmail = operation('auth.changeEmail', {
  summary: 'Mail a link to a new address; the old one holds until that link is used',
  input: proof.extend({ email }),
  output: nothing,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const confirmEmailChange = operation('auth.confirmEmailChange', {
  summary: 'Move an account to the address that this token was mailed to',
  input: z.object({ token: mailedToken }),
  output: nothing,
  errors: ['UNAUTHORIZED', 'CONFLICT'],
});

export const userRegistered = event('auth.user_registered', {
  summary: "An account was created, a guest's too",
  payload: z.object({ user_id: userId }),
});
