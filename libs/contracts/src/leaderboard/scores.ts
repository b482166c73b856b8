import { z } from 'zod';
import { event } from '../core/event';
import { gameSlug, playerId, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';

const boardName = z.string().min(1).max(255);

export const submitScore = operation('leaderboard.submitScore', {
  summary: "Submit a player's score; a board that is new is made",
  input: z.object({ game: gameSlug, board: boardName, user_id: playerId, score: z.number() }),
  output: z.object({ rank: z.int(), score: z.number() }),
});

export const getRanking = operation('leaderboard.getRanking', {
  summary: 'Read a page of a ranking',
  input: z.object({
    game: gameSlug,
    board: boardName,
    limit: z.int().min(1).max(1000).default(100),
    offset: z.int().min(0).default(0),
  }),
  output: z.object({
    leaderboard_id: z.string(),
    tenant_id: z.string(),
    window_key: z.string(),
    entries: z.array(z.object({ user_id: playerId, score: z.number(), rank: z.int() })),
    total_entries: z.int(),
    limit: z.int(),
    offset: z.int(),
  }),
  errors: ['NOT_FOUND'],
});

export const scoresRecorded = event('leaderboard.scores_recorded', {
  summary: 'Scores were submitted to a board. They come in batches, since they come by thousands',
  payload: z.object({
    game_id: serialId,
    board: boardName,
    scores: z.array(z.object({ user_id: playerId, score: z.number(), at: timestamp })),
  }),
});
