import { z } from 'zod';
import { nothing } from '../core/fields';
import { operation } from '../core/operation';
import {
  email,
  HASHING_DEADLINE_MS,
  inviteCode,
  password,
  shortPassword,
  signInOptions,
  username,
} from './fields';
import { signIn } from './sign-ins';

const newAccount = z.object({
  username,
  email,
  password,
  invite_code: inviteCode.nullish(),
  ...signInOptions.shape,
});

export const register = operation('auth.register', {
  summary: 'Create an account and sign in',
  input: newAccount,
  output: signIn,
  errors: ['CONFLICT', 'FORBIDDEN', 'BANNED'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const registerByName = operation('auth.registerByName', {
  summary:
    'Create an account, which needs no address, and sign in with an access token of 24 hours',
  input: newAccount.partial({ email: true }).extend({ password: shortPassword }),
  output: signIn,
  errors: register.errors,
  deadlineMs: HASHING_DEADLINE_MS,
});

export const getRegistrationPolicy = operation('auth.getRegistrationPolicy', {
  summary: 'Tell whether registering takes an invite',
  input: nothing,
  output: z.object({ invite_only: z.boolean() }),
});

export const loginAsGuest = operation('auth.loginAsGuest', {
  summary: "Sign in as a device's guest, who is created the first time",
  input: z.object({
    device_secret: z.string().min(32).max(256).describe('Random, and kept on the device'),
    ...signInOptions.shape,
  }),
  output: signIn,
  errors: ['CONFLICT', 'FORBIDDEN', 'BANNED', 'DEACTIVATED'],
});

export const upgradeGuest = operation('auth.upgradeGuest', {
  summary: 'Make the calling guest a full account, under the same id and with all that it has',
  input: newAccount,
  output: signIn,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});
