import { z } from 'zod';
import { event } from '../core/event';
import { nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { privilege } from './privileges';

/** Hashing is slow on purpose, and a burst of sign-ins waits in line for it. */
const HASHING_DEADLINE_MS = 30_000;

export const username = z
  .string()
  .trim()
  .normalize('NFKC')
  .min(3)
  .max(60)
  .regex(/^[\p{L}\p{M}\p{N}_.-]*$/u, 'may hold only letters, digits, _ . and -');
export const email = z.string().trim().max(255).check(z.email());
export const password = z.string().min(8).max(1024);

/** What anyone may know of a user. */
export const publicUser = z
  .object({ id: userId, number: serialId, username: z.string(), display_name: z.string() })
  .meta({ id: 'PublicUser' });
export type PublicUser = z.output<typeof publicUser>;

export const account = publicUser
  .extend({
    email: z.string().nullable(),
    privileges: z.array(privilege),
    created_at: timestamp,
  })
  .meta({ id: 'Account' });
export type Account = z.output<typeof account>;

export const signIn = z
  .object({
    access_token: z.string(),
    refresh_token: z.string(),
    expires_in: z.int().describe('Seconds until the access token expires'),
    user: account,
  })
  .meta({ id: 'SignIn' });
export type SignIn = z.output<typeof signIn>;

export const register = operation('auth.register', {
  summary: 'Create an account and sign in',
  input: z.object({ username, email, password }),
  output: signIn,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const login = operation('auth.login', {
  summary: 'Sign in with a username or e-mail address and a password',
  input: z.object({ login: z.string().min(1).max(255), password: z.string().min(1).max(1024) }),
  output: signIn,
  errors: ['UNAUTHORIZED'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const getMe = operation('auth.me', {
  summary: "Read the caller's account",
  input: nothing,
  output: account,
});

export const findUsers = operation('auth.findUsers', {
  summary: 'Look up the public names of users; unknown ids are left out',
  input: z.object({ ids: z.array(userId).max(100) }),
  output: z.object({ items: z.array(publicUser) }),
});

export const createFirstAdmin = operation('auth.createFirstAdmin', {
  summary: 'Create the account `admin` with a generated password, unless it exists',
  input: nothing,
  output: z.object({ username: z.string(), password: z.string() }).nullable(),
  deadlineMs: HASHING_DEADLINE_MS,
});

export const userRegistered = event('auth.user_registered', {
  summary: 'An account was created',
  payload: z.object({ user_id: userId }),
});
