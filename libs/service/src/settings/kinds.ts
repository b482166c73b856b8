import { isIP } from 'node:net';
import { z } from 'zod';

// The kinds of value that a setting can have. Each reads the text of an environment variable.

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  return z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max,
      `must be a whole number from ${min} to ${max}`,
    )
    .transform(Number);
}

export const toggle: z.ZodType<boolean, string> = z.stringbool({ error: 'must be on or off' });

export const list: z.ZodType<string[], string> = z
  .string()
  .transform((text) => text.split(/[\s,]+/).filter(Boolean));

export function json<Value>(shape: z.ZodType<Value>, example: string): z.ZodType<Value, string> {
  return z.string().transform((text, context) => {
    try {
      return shape.parse(JSON.parse(text));
    } catch {
      context.addIssue({ code: 'custom', message: `must be JSON such as ${example}` });
      return z.NEVER;
    }
  });
}

export const portRange: z.ZodType<{ first: number; last: number }, string> = z
  .string()
  .transform((text) => {
    const [, first, last] = /^(\d+)-(\d+)$/.exec(text) ?? [];
    return { first: Number(first), last: Number(last) };
  })
  .refine(
    ({ first, last }) => first >= 1 && first <= last && last <= 65_535,
    'must be a range of ports such as 7000-7099',
  );

export const secret = z.string().min(32);

export const hostName = z
  .string()
  .refine(
    (text) => isIP(text) !== 0 || z.hostname().safeParse(text).success,
    'must be a host name or IP address, with no scheme or port',
  );

function hasScheme(text: string, schemes: string[]): boolean {
  return URL.canParse(text) && schemes.some((scheme) => text.startsWith(`${scheme}://`));
}

export function url(...schemes: [string, ...string[]]): z.ZodString {
  return z
    .string()
    .refine((text) => hasScheme(text, schemes), `must be a URL that starts with ${schemes[0]}://`);
}

export function urls(...schemes: [string, ...string[]]): z.ZodString {
  return z
    .string()
    .refine(
      (text) => text.split(',').every((one) => hasScheme(one.trim(), schemes)),
      `must be a URL that starts with ${schemes[0]}://, or several with commas between them`,
    );
}

export const origin: z.ZodType<string, string> = z
  .string()
  .refine(
    (text) => hasScheme(text, ['http', 'https']) && new URL(text).pathname === '/',
    'must be an address such as https://example.com, with no path',
  )
  .transform((text) => new URL(text).origin);

export const addressRange: z.ZodType<string, string> = z
  .string()
  .refine(
    (text) => z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]).safeParse(text).success,
    'must list IP addresses or ranges such as 10.0.0.0/8',
  );
