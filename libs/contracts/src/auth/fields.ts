import { z } from 'zod';
import { line } from '../core/fields';

/** Hashing is slow on purpose, and a burst of sign-ins waits in line for it. */
export const HASHING_DEADLINE_MS = 60_000;

const EMAIL =
  /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~.-]{1,64}@(?:[\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]{2,}$/u;

export const username = z
  .string()
  .trim()
  .normalize('NFKC')
  .min(3)
  .max(60)
  .regex(/^[\p{L}\p{M}\p{N}_.-]*$/u, 'may hold only letters, digits, _ . and -');

export const email = z
  .string()
  .trim()
  .normalize('NFKC')
  .max(255)
  .refine((text) => text.length > 255 || EMAIL.test(text), 'must be an e-mail address');

export const password = z.string().min(8).max(1024);
/** The portal's API allows these, so they are taken there and from staff. */
export const shortPassword = z.string().min(5).max(1024);
/** A password to check, which may be older than today's rules. */
export const givenPassword = z.string().min(1).max(1024);
export const loginName = z.string().min(1).max(255).describe('A username or an e-mail address');
export const mailedToken = z.string().trim().min(1).max(256).describe('The token from the mail');
export const inviteCode = z.string().trim().toLowerCase().max(64);

export const secondFactorCode = z
  .string()
  .max(64)
  .describe('A code from the authenticator app, or a recovery code');

/** What a signed-in user shows again before a change that could cost them the account. */
export const proof = z.object({
  password: givenPassword.describe('The current password'),
  code: secondFactorCode.optional(),
});
export type Proof = z.output<typeof proof>;

export const signInOptions = z.object({
  device: line(255).optional().describe('Names the sign-in in the list; the User-Agent by default'),
});

export const expiry = z.iso
  .datetime({ offset: true })
  .refine((text) => !(new Date(text).getUTCFullYear() > 9999), 'must be before the year 10000')
  .nullish()
  .describe('Leave it out for no end');
