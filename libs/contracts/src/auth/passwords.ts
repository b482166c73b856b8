import { z } from 'zod';
import { nothing } from '../core/fields';
import { operation } from '../core/operation';
import { email, HASHING_DEADLINE_MS, mailedToken, password, proof, signInOptions } from './fields';
import { signIn } from './sign-ins';

export const changePassword = operation('auth.changePassword', {
  summary: 'Change the password. Every sign-in ends, and the answer is a new one',
  input: proof.extend({ new_password: password, ...signInOptions.shape }),
  output: signIn,
  errors: ['CONFLICT'],
  deadlineMs: 2 * HASHING_DEADLINE_MS,
});

export const requestPasswordReset = operation('auth.requestPasswordReset', {
  summary: 'Mail a link that sets a password; the answer is the same if the address has no account',
  input: z.object({ email }),
  output: nothing,
});

export const resetPassword = operation('auth.resetPassword', {
  summary: 'Set a new password with a mailed token. Every sign-in and sign-in key ends',
  input: z.object({ token: mailedToken, password }),
  output: nothing,
  errors: ['UNAUTHORIZED'],
  deadlineMs: HASHING_DEADLINE_MS,
});
