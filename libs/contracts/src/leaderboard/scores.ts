import { z } from 'zod';
import { event, signal } from '../core/event';
import { jsonObject, longId, nothing, playerId, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { boardAddress, boardName } from './boards';

/** From 2^53 on, a JSON parser cannot tell a whole number from its neighbour. */
export const MAX_SCORE = Number.MAX_SAFE_INTEGER;

export const score = z.number().min(-MAX_SCORE).max(MAX_SCORE);
export const entryMetadata = jsonObject(512);
export type EntryMetadata = z.output<typeof entryMetadata>;

export const submitScore = operation('leaderboard.submitScore', {
  summary: "Submit a player's score; a board that is new is made, and keeps each player's best",
  input: boardAddress.extend({
    user_id: playerId.optional().describe('Players who submit their own score may leave it out'),
    score,
    metadata: entryMetadata.optional(),
    with_previous_rank: z.boolean().optional().describe('Also tell the rank before this score'),
  }),
  output: z.object({
    rank: z.int().describe('From 1; 0 while the player is banned'),
    score: z.number().describe("The player's score on the board, after the board's operator"),
    previous_rank: z.int().nullable().optional().describe('If asked for; null for a newcomer'),
    window_key: z.string(),
    next_reset_at: timestamp.nullable(),
  }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const feedScore = operation('leaderboard.feedScore', {
  summary: "Submit a scoring rule's score, unless it is the last that its entry was fed",
  input: boardAddress.extend({ user_id: playerId, score, feed: longId }),
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const setScore = operation('leaderboard.setScore', {
  summary: "Set a player's score by hand, whatever the board's operator; it is audited",
  input: boardAddress.extend({ user_id: playerId, score }),
  output: submitScore.output.pick({ rank: true }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const removeEntry = operation('leaderboard.removeEntry', {
  summary: "Remove a player's entry from the open window, if there is one",
  input: boardAddress.extend({ user_id: playerId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const scoresRecorded = event('leaderboard.scores_recorded', {
  summary: 'Scores were submitted to a board. They come in batches, since they come by thousands',
  payload: z.object({
    game_id: serialId,
    board: boardName,
    runs: z
      .array(z.object({ at: timestamp, user_ids: z.array(playerId), scores: z.array(z.number()) }))
      .describe('The scores of one moment, as columns: a third of the size of a list of objects'),
  }),
});

export const rankingsChanged = signal('leaderboard.rankings_changed', {
  summary: 'Entries of these boards were written or removed',
  payload: z.object({ game_id: serialId, boards: z.array(boardName) }),
});
