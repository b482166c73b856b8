import { z } from 'zod';
import { nothing, playerId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page } from '../core/paging';
import { boardAddress, instant } from './boards';
import { MAX_PAGE_ENTRIES } from './rankings';
import { entryMetadata, score } from './scores';

export const importEntries = operation('leaderboard.importEntries', {
  summary: 'Set entries as they were elsewhere, in the order given, without score events',
  input: boardAddress.extend({
    preset: z
      .enum(['native', 'podium'])
      .default('native')
      .describe('Whose rules the board gets, if it is new'),
    entries: z
      .array(
        z.object({
          user_id: playerId,
          score,
          metadata: entryMetadata.optional(),
          expires_at: instant.optional(),
        }),
      )
      .min(1)
      .max(MAX_PAGE_ENTRIES),
  }),
  output: z.object({ imported: z.int() }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const exportEntries = operation('leaderboard.exportEntries', {
  summary: "List a window's entries by player id, so that writes meanwhile skip and repeat none",
  input: boardAddress.extend({
    window_key: z.string().max(64).optional().describe('By default the open window, or the last'),
    limit: z.int().min(1).max(MAX_PAGE_ENTRIES).default(MAX_PAGE_ENTRIES),
    cursor: z.string().max(2_048).optional().describe('The `next_cursor` of the page before'),
  }),
  output: page(
    z.object({
      user_id: playerId,
      score: z.number(),
      sequence: z.int().describe('Lower for a score reached earlier; in a snapshot, the rank'),
      metadata: entryMetadata.nullable(),
      expires_at: timestamp.nullable(),
    }),
  ),
  errors: ['NOT_FOUND'],
  deadlineMs: 30_000,
});

export const settleScores = operation('leaderboard.settleScores', {
  summary: 'Copy every score that has been acknowledged from Redis to Postgres',
  input: nothing,
  output: nothing,
  deadlineMs: 300_000,
});
