import { z } from 'zod';
import { playerId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { boardAddress, rewardConfig } from './boards';
import { groupKey } from './groups';
import { entryMetadata } from './scores';

export const MAX_PAGE_ENTRIES = 1_000;

export const entryLimit = z.int().min(1).max(MAX_PAGE_ENTRIES).default(100);
export const entryOffset = z.int().min(0).max(2_000_000_000).default(0);

export const rankedEntry = z
  .object({
    user_id: playerId,
    score: z.number(),
    rank: z.int(),
    board_rank: z.int().optional().describe('The rank among all players, if a filter is given'),
    metadata: entryMetadata.optional(),
  })
  .meta({ id: 'RankedEntry' });
export type RankedEntry = z.output<typeof rankedEntry>;

const windowOfBoard = z.object({
  leaderboard_id: z.string(),
  tenant_id: z.string(),
  window_key: z.string(),
  next_reset_at: timestamp.nullable().describe("When the board's open window closes"),
  snapshot_time: timestamp.optional().describe('When this window closed, if it has'),
});
export type WindowOfBoard = z.output<typeof windowOfBoard>;

export const ranking = windowOfBoard
  .extend({
    entries: z.array(rankedEntry),
    total_entries: z.int(),
    limit: z.int(),
    offset: z.int(),
    reward_config: rewardConfig.optional().describe('For a closed window that has rewards'),
  })
  .meta({ id: 'Ranking' });
export type Ranking = z.output<typeof ranking>;

export const standing = windowOfBoard
  .extend({
    user_id: playerId,
    found: z.boolean(),
    rank: z.int().describe('From 1; 0 if not found'),
    score: z.number(),
    metadata: entryMetadata.optional(),
  })
  .meta({ id: 'Standing' });
export type Standing = z.output<typeof standing>;

const rankingQuery = boardAddress.extend({
  window_key: z
    .string()
    .max(64)
    .optional()
    .describe('A key, or `current`. By default the open window or, if it is empty, the last one'),
  group: groupKey.optional().describe('Rank only the members of this group'),
  user_ids: z.array(playerId).max(MAX_PAGE_ENTRIES).optional().describe('Rank only these players'),
});
export type RankingQuery = z.output<typeof rankingQuery>;

export const getRanking = operation('leaderboard.getRanking', {
  summary: 'Read a page of a ranking',
  input: rankingQuery.extend({ limit: entryLimit, offset: entryOffset }),
  output: ranking,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const getRankingAround = operation('leaderboard.getRankingAround', {
  summary: 'Read the page centred on a player, or the top if they have no score',
  input: rankingQuery.extend({ user_id: playerId, limit: entryLimit }),
  output: ranking,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const getStanding = operation('leaderboard.getRank', {
  summary: "Read a player's rank and score",
  input: rankingQuery.extend({ user_id: playerId }),
  output: standing,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});
