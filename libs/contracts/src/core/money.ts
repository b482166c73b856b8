import { z } from 'zod';

/** The most that one price or movement can be. */
export const MAX_AMOUNT = 1_000_000_000;
/** The most that a wallet holds. In hundredths, it is still exact as a JSON number. */
export const MAX_BALANCE = 1_000_000_000_000;

/** Money is a decimal number on the wire, and a whole number of hundredths everywhere else. */
export function toHundredths(amount: number): number {
  return Math.round(amount * 100);
}

export function fromHundredths(hundredths: number): number {
  return hundredths / 100;
}

/** A sum such as 0.1 + 0.2 passes, though it is not quite 0.3; 1.005 does not. */
function hasTwoDecimals(amount: number): boolean {
  return Math.abs(amount * 100 - toHundredths(amount)) < 1e-4;
}

function money(least: number): z.ZodNumber {
  return z
    .number()
    .min(least)
    .max(MAX_AMOUNT)
    .refine(hasTwoDecimals, 'may have at most two decimals');
}

export const price = money(0);
export const amount = money(0.01);

export const platformCurrency = z.enum(['whole', 'denom']);
export type PlatformCurrency = z.output<typeof platformCurrency>;

export const currencyCode = z
  .string()
  .toLowerCase()
  .regex(
    /^[a-z][a-z0-9_-]{0,31}$/,
    'must be up to 32 letters, digits, _ and -, starting with a letter',
  );

/** The input of a write that moves value. The gateway fills the key in from the header. */
export const retryable = z.object({
  idempotency_key: z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe('Or the header `Idempotency-Key`. A retry with the same key gets the first answer'),
});
