import { z } from 'zod';
import { event } from '../core/event';
import { gameRef, gameSlug, line, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page } from '../core/paging';
import { maxPlayers } from '../game/settings';
import { author } from './contents';
import { listContents } from './search';
import { gameVersion } from './versions';

export const game = z
  .object({
    id: serialId,
    slug: z.string(),
    name: z.string(),
    description: z.string(),
    author,
    latest_version: gameVersion.nullable(),
    created_at: timestamp,
  })
  .meta({ id: 'Game' });
export type Game = z.output<typeof game>;

export const createGame = operation('catalog.createGame', {
  summary: 'Create a public game; its slug comes from its name and never changes',
  input: z.object({
    name: line(255),
    description: z.string().trim().max(10_000).default(''),
    max_players: maxPlayers.optional(),
  }),
  output: game,
});

export const listGames = operation('catalog.listGames', {
  summary: 'Browse or search games',
  input: listContents.input.pick({
    limit: true,
    cursor: true,
    q: true,
    sort: true,
    author_id: true,
    hidden: true,
  }),
  output: page(game),
});

export const getGame = operation('catalog.getGame', {
  summary: 'Read a game',
  input: z.object({ game: gameSlug }),
  output: game,
  errors: ['NOT_FOUND'],
});

export const resolveGame = operation('catalog.resolveGame', {
  summary: "Find a game's id, checking that the caller may see it, play it or manage it",
  input: z.object({ game: gameSlug, to: z.enum(['view', 'play', 'manage']) }),
  output: gameRef,
  errors: ['NOT_FOUND', 'FORBIDDEN', 'PURCHASE_REQUIRED'],
});

export const gameDeleted = event('catalog.game_deleted', {
  summary: 'A game was deleted. Each service removes what it keeps for it',
  payload: z.object({ game_id: serialId }),
});
