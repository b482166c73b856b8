import { z } from 'zod';
import { gameSlug, nothing, playerId } from '../core/fields';
import { operation } from '../core/operation';
import { boardAddress, boardName, sortOrder } from './boards';
import { score } from './scores';

// Bulk access to open windows, for a game's back end. A board that does not exist reads as empty.
// Lists travel as columns, which cost a fraction of what an object for each entry would.

export const MAX_SLICE_ENTRIES = 2_000;
export const MAX_BULK_ENTRIES = 5_000;
export const MAX_BULK_BOARDS = 1_000;
export const MAX_SCORE_TTL_SECONDS = 100 * 365 * 86_400;

const cells = z.object({
  game: gameSlug,
  boards: z.array(boardName).min(1).max(MAX_BULK_BOARDS),
  user_ids: z.array(playerId).max(MAX_BULK_ENTRIES),
});

function isBounded({ boards, user_ids }: z.output<typeof cells>): boolean {
  return boards.length * user_ids.length <= MAX_BULK_ENTRIES;
}
const TOO_MANY = `must name at most ${MAX_BULK_ENTRIES} entries`;

/** An item for each player on the first board, then for each on the second, and so on. */
const columns = z.object({
  ranks: z.array(z.int()).describe('From 1; 0 for no entry'),
  scores: z.array(z.number()),
  previous_ranks: z.array(z.int()).optional(),
  deadlines: z.array(z.number()).optional().describe('Unix milliseconds; 0 for none'),
});
export type EntryColumns = z.output<typeof columns>;

export const writeScores = operation('leaderboard.writeScores', {
  summary: "Write scores to boards, all or none; a new board is made with Podium's rules",
  input: cells
    .extend({
      scores: z.array(score).max(MAX_BULK_ENTRIES),
      operator: z.enum(['set', 'increment']),
      ttl_seconds: z.int().min(-MAX_SCORE_TTL_SECONDS).max(MAX_SCORE_TTL_SECONDS).optional(),
      with_previous: z.boolean().optional(),
    })
    .refine(isBounded, TOO_MANY)
    .refine((input) => input.scores.length === input.user_ids.length, 'needs a score per player')
    .refine(
      (input) => input.operator === 'set' || input.boards.length * input.scores.length === 1,
      'may increment only one entry',
    ),
  output: columns,
  errors: ['CONFLICT'],
  deadlineMs: 30_000,
});

export const lookUpEntries = operation('leaderboard.lookUpEntries', {
  summary: "Read players' ranks and scores on boards",
  input: cells
    .extend({ order: sortOrder.optional(), with_deadlines: z.boolean().optional() })
    .refine(isBounded, TOO_MANY),
  output: columns,
});

export const removeEntries = operation('leaderboard.removeEntries', {
  summary: "Remove players' entries",
  input: boardAddress.extend({ user_ids: cells.shape.user_ids }),
  output: nothing,
});

export const readSlice = operation('leaderboard.readSlice', {
  summary: 'Read consecutive ranks: from an offset, or around a player or a score',
  input: boardAddress.extend({
    order: sortOrder.optional(),
    size: z.int().min(0).max(MAX_SLICE_ENTRIES),
    percent: z.int().min(1).max(100).optional().describe('At most this share of the board'),
    offset: z.int().min(0).optional(),
    user_id: playerId.optional(),
    score: z.number().optional().describe('Around the highest score that is not above this'),
    above: z.int().optional().describe('How many entries come before the player or score'),
  }),
  output: z.object({
    total: z.int(),
    offset: z.int(),
    found: z.boolean().describe('Without its player or score, the slice is the last one'),
    user_ids: z.array(z.string()),
    scores: z.array(z.number()),
  }),
});
