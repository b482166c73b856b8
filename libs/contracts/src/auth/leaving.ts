import { z } from 'zod';
import { nothing } from '../core/fields';
import { operation } from '../core/operation';
import { HASHING_DEADLINE_MS, mailedToken, proof } from './fields';

export const deactivate = operation('auth.deactivate', {
  summary: "Close the caller's account and keep its data, until they sign in with `reactivate`",
  input: proof,
  output: nothing,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const requestDeactivation = operation('auth.requestDeactivation', {
  summary: "Mail a link that deactivates the caller's account",
  input: nothing,
  output: nothing,
  errors: ['CONFLICT'],
});

export const confirmDeactivation = operation('auth.confirmDeactivation', {
  summary: 'Deactivate an account with a mailed token',
  input: z.object({ token: mailedToken }),
  output: nothing,
  errors: ['UNAUTHORIZED', 'CONFLICT'],
});

export const eraseMe = operation('auth.erase', {
  summary: "Erase the caller's account from every service, for good. A guest needs no password",
  input: proof.partial(),
  output: nothing,
  errors: ['CONFLICT'],
  deadlineMs: HASHING_DEADLINE_MS,
});

export const requestErasure = operation('auth.requestErasure', {
  summary: "Mail a link that erases the caller's account",
  input: nothing,
  output: nothing,
  errors: ['CONFLICT'],
});

export const confirmErasure = operation('auth.confirmErasure', {
  summary: 'Erase an account with a mailed token',
  input: z.object({ token: mailedToken }),
  output: nothing,
  errors: ['UNAUTHORIZED', 'BANNED', 'CONFLICT'],
});

export const beginExport = operation('auth.beginExport', {
  summary: "Count and record an export of the caller's data",
  input: nothing,
  output: nothing,
});
