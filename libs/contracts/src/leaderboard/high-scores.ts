import { z } from 'zod';
import { gameSummary } from '../catalog/games';
import { gameSlug, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { entryLimit, entryOffset, rankedEntry } from './rankings';
import { score, submitScore } from './scores';

/** The board that a game's page and its players' profiles show. */
export const HIGH_SCORES_BOARD = 'high-scores';

export const postRun = operation('leaderboard.postRun', {
  summary: "Post the caller's own score to a game's `high-scores`, which is made open if it is new",
  input: z.object({ game: gameSlug, score }),
  output: submitScore.output,
  errors: ['NOT_FOUND', 'PURCHASE_REQUIRED', 'CONFLICT'],
  deadlineMs: 15_000,
});

export const listHighScores = operation('leaderboard.listHighScores', {
  summary: "Read a game's `high-scores` with names and times; it is empty until the board exists",
  input: z.object({ game: gameSlug, limit: entryLimit, offset: entryOffset }),
  output: z.object({
    entries: z.array(
      rankedEntry.pick({ user_id: true, score: true, rank: true }).extend({
        username: z.string().nullable().describe("Null for an id that is no user's"),
        reached_at: timestamp,
      }),
    ),
    total_entries: z.int(),
  }),
  errors: ['NOT_FOUND'],
});

export const highScore = z
  .object({ game: gameSummary, score: z.number(), reached_at: timestamp })
  .meta({ id: 'HighScore' });
export type HighScore = z.output<typeof highScore>;

export const listUserHighScores = operation('leaderboard.listUserHighScores', {
  summary: "List a user's entries on the `high-scores` of the games that the caller can find",
  input: pageRequest.extend({ user_id: userId }),
  output: page(highScore),
});
