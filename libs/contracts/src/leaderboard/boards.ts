import { z } from 'zod';
import { signal } from '../core/event';
import { gameSlug, jsonObject, line, nothing, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const MAX_BOARDS_PER_GAME = 100_000;

export const boardName = z.string().min(1).max(255).describe("The board's key within its game");
export const boardAddress = z.object({ game: gameSlug, board: boardName });
export type BoardAddress = z.output<typeof boardAddress>;

/** An RFC 3339 time, with any offset. */
export const instant = z.iso.datetime({ offset: true });

export const sortOrder = z.enum(['desc', 'asc']).describe('`desc` ranks the highest score first');
export type SortOrder = z.output<typeof sortOrder>;

export const scoreOperator = z
  .enum(['set', 'best', 'increment'])
  .describe('What a submitted score does to the one that the player has');
export type ScoreOperator = z.output<typeof scoreOperator>;

const rewardTier = z
  .object({
    rank_start: serialId,
    rank_end: serialId,
    items: z.array(jsonObject(512)).min(1).max(10),
  })
  .refine((tier) => tier.rank_start <= tier.rank_end, 'must not end before it starts');

export const rewardConfig = z
  .object({
    reward_config_id: line(255),
    tiers: z
      .array(rewardTier)
      .min(1)
      .max(50)
      .refine(
        (tiers) =>
          tiers
            .toSorted((a, b) => a.rank_start - b.rank_start)
            .every((tier, index, sorted) => tier.rank_start > (sorted[index - 1]?.rank_end ?? 0)),
        'must not overlap',
      ),
  })
  .meta({ id: 'RewardConfig' });
export type RewardConfig = z.output<typeof rewardConfig>;

const rules = z.object({
  name: line(255),
  sort_order: sortOrder,
  operator: scoreOperator,
  ties: z.enum(['earlier', 'member_id']).describe('Who ranks first among equal scores'),
  period: z.enum(['all_time', 'hourly', 'daily', 'weekly', 'monthly', 'range']),
  time_zone: line(64).describe('An IANA time zone, such as Europe/Berlin'),
  starts_at: instant.nullable().describe('For the period `range`'),
  ends_at: instant.nullable().describe('For the period `range`'),
  visibility: z
    .enum(['public', 'players', 'private'])
    .describe("Who reads it besides the game's author, back ends and servers"),
  writers: z.enum(['trusted', 'players']).describe('`players` may submit their own scores'),
  reward_config: rewardConfig.nullable(),
  archived: z.boolean().describe('An archived board keeps its scores, but takes and shows none'),
});
export type BoardRules = z.output<typeof rules>;

export const leaderboard = rules
  .extend({
    id: serialId,
    board: boardName,
    window_key: z.string().nullable().describe('The open window; none once a range has ended'),
    next_reset_at: timestamp.nullable(),
    expires_at: timestamp.nullable().describe('When a Podium season is deleted'),
    created_at: timestamp,
  })
  .meta({ id: 'Leaderboard' });
export type Leaderboard = z.output<typeof leaderboard>;

export const createBoard = operation('leaderboard.createBoard', {
  summary: 'Define a board; by default it is public and all-time, and keeps the highest score',
  input: boardAddress.extend(rules.partial().shape),
  output: leaderboard,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listBoards = operation('leaderboard.listBoards', {
  summary: "List those of a game's boards that you may read, by key",
  input: pageRequest.extend({ game: gameSlug }),
  output: page(leaderboard),
  errors: ['NOT_FOUND'],
});

export const getBoard = operation('leaderboard.getBoard', {
  summary: "Read a board's definition",
  input: boardAddress,
  output: leaderboard,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const updateBoard = operation('leaderboard.updateBoard', {
  summary: "Change or archive a board; the open window's scores stay, under the new rules",
  input: boardAddress.extend({
    ...rules.partial().shape,
    rename_to: boardName.optional().describe('A new key'),
  }),
  output: leaderboard,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: 60_000,
});

export const deleteBoard = operation('leaderboard.deleteBoard', {
  summary: 'Delete a board with its scores, groups and snapshots',
  input: boardAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
  deadlineMs: 60_000,
});

export const boardChanged = signal('leaderboard.board_changed', {
  summary: "A board's definition changed, its window closed, or it was deleted",
  payload: z.object({ game_id: serialId, board: boardName }),
});
