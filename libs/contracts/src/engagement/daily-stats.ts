import { z } from 'zod';
import { gameSlug, nothing } from '../core/fields';
import { operation } from '../core/operation';

export const MAX_STATS_DAYS = 366;

const day = z.iso
  .date({ error: 'must be a date such as 2026-01-31' })
  .refine((date) => date >= '1970', 'must not be before 1970');

const figures = z.object({
  plays: z.int().describe('How often a player joined, or played without a server'),
  players: z.int().describe('Distinct players'),
  sales: z.array(
    z.object({
      currency: z.string().nullable().describe('Null for what had no price'),
      count: z.int(),
      amount: z.number().describe("What buyers paid, before the store's fee"),
      refunds: z.int(),
      refunded_amount: z.number(),
    }),
  ),
});
export type DailyFigures = z.output<typeof figures>;

export const getDailyStats = operation('engagement.getDailyStats', {
  summary: "Count a game's plays, players and sales for each day in UTC, empty days too",
  input: z.object({
    game: gameSlug,
    from: day.optional().describe('The first day; by default the range has 30'),
    to: day.optional().describe('The last day; today by default'),
  }),
  output: z
    .object({ days: z.array(figures.extend({ date: z.iso.date() })), totals: figures })
    .meta({ id: 'DailyStats' }),
  errors: ['NOT_FOUND'],
  deadlineMs: 30_000,
});

export const countPlay = operation('engagement.countPlay', {
  summary: "Count a play without a ticket in a game's daily figures",
  input: z.object({ game: gameSlug }),
  output: nothing,
  errors: ['NOT_FOUND', 'PURCHASE_REQUIRED'],
});
