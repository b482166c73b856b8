import { z } from 'zod';
import { longId, nothing, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { account } from './accounts';
import {
  email,
  givenPassword,
  HASHING_DEADLINE_MS,
  loginName,
  mailedToken,
  secondFactorCode,
  signInOptions,
} from './fields';

export const signIn = z
  .object({
    access_token: z.string(),
    refresh_token: z.string(),
    expires_in: z.int().describe('Seconds until the access token expires'),
    user: account,
  })
  .meta({ id: 'SignIn' });
export type SignIn = z.output<typeof signIn>;

const loginOptions = signInOptions.extend({
  code: secondFactorCode.optional(),
  reactivate: z.boolean().optional().describe('Bring back an account that its user deactivated'),
});

export const login = operation('auth.login', {
  summary: 'Sign in with a username or e-mail address and a password',
  input: z.object({
    login: loginName,
    password: givenPassword,
    ...loginOptions.shape,
    long_lived: z
      .boolean()
      .optional()
      .describe('An access token of 24 hours, for a client that cannot refresh'),
  }),
  output: signIn,
  errors: ['UNAUTHORIZED', 'SECOND_FACTOR_REQUIRED', 'BANNED', 'DEACTIVATED'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const requestLoginLink = operation('auth.requestLoginLink', {
  summary: 'Mail a link that signs in; the answer is the same if the address has no account',
  input: z.object({ email }),
  output: nothing,
});

export const loginByLink = operation('auth.loginByLink', {
  summary: 'Sign in with the token of a mailed link',
  input: z.object({ token: mailedToken, ...loginOptions.shape }),
  output: signIn,
  errors: login.errors,
});

export const refresh = operation('auth.refresh', {
  summary: 'Exchange a refresh token for a new pair of tokens',
  input: z.object({ refresh_token: z.string().min(1).max(256) }),
  output: signIn,
  errors: ['UNAUTHORIZED', 'BANNED'],
});

export const logout = operation('auth.logout', {
  summary: "End the caller's sign-in, with all of its tokens",
  input: nothing,
  output: nothing,
});

export const activeSignIn = z
  .object({
    id: longId,
    method: z.enum(['password', 'link', 'public_key', 'guest']),
    device: z.string().nullable(),
    ip: z.string().nullable().describe('Where it was last refreshed from'),
    current: z.boolean(),
    created_at: timestamp,
    refreshed_at: timestamp,
  })
  .meta({ id: 'ActiveSignIn' });
export type ActiveSignIn = z.output<typeof activeSignIn>;

export const listSignIns = operation('auth.listSignIns', {
  summary: 'List where the caller is signed in, the newest first',
  input: pageRequest,
  output: page(activeSignIn),
});

export const endSignIn = operation('auth.endSignIn', {
  summary: "End one of the caller's sign-ins",
  input: z.object({ id: longId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const endOtherSignIns = operation('auth.endOtherSignIns', {
  summary: "End all of the caller's sign-ins but this one",
  input: nothing,
  output: nothing,
});
