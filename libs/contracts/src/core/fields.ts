import { z } from 'zod';

/** A Postgres `integer` key. */
export const serialId = z.int().min(1).max(2_147_483_647);
/** A Postgres `bigint` key, for tables that gain a row with every sign-in or play. */
export const longId = z.int().min(1);
export const userId = z.uuid().toLowerCase();
export const timestamp = z.iso.datetime();
export const port = z.int().min(1).max(65_535);
export const nothing = z.object({});
export type Nothing = z.output<typeof nothing>;

/** A platform user's UUID, or the id that a game's own back end uses for a player. */
export const playerId = z.string().min(1).max(255);

/** Some languages print a UUID in upper case. Where it names a user's own things, it is the same. */
export function foldPlayerId(id: string): string {
  return userId.safeParse(id).data ?? id;
}
export const foldedPlayerId = playerId.overwrite(foldPlayerId);

/** A time as a cursor holds it. Postgres refuses some that are valid otherwise. */
export const cursorTime = z.iso.datetime({ precision: 3 }).refine((time) => time >= '1970');

export const gameSlug = z.string().min(1).max(64).toLowerCase().describe("The game's slug");

export const gameRef = z.object({ id: serialId, slug: z.string() }).meta({ id: 'GameRef' });
export type GameRef = z.output<typeof gameRef>;

/** A name or title: trimmed, not empty, on one line. */
export function line(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1)
    .max(maxLength)
    .refine((text) => !/\p{Cc}/u.test(text), 'must be one line, without control characters');
}

/** A JSON object of the caller's own design. */
export function jsonObject(maxBytes: number): z.ZodRecord<z.ZodString, z.ZodUnknown> {
  return z
    .record(z.string(), z.unknown())
    .refine(
      (value) => new TextEncoder().encode(JSON.stringify(value)).length <= maxBytes,
      `must be at most ${maxBytes} bytes as JSON`,
    )
    .describe(`Any JSON object of at most ${maxBytes} bytes`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
