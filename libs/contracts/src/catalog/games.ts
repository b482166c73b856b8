import { z } from 'zod';
import { gameRef, gameSlug, line, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { maxPlayers } from '../game/settings';
import { gameVersion } from './versions';

export const game = z
  .object({
    id: serialId,
    slug: z.string(),
    name: z.string(),
    description: z.string(),
    author: z.object({ id: userId, username: z.string() }),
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
  summary: 'List public games, the newest first',
  input: pageRequest.extend({ author_id: userId.optional() }),
  output: page(game),
});

export const getGame = operation('catalog.getGame', {
  summary: 'Read a game',
  input: z.object({ game: gameSlug }),
  output: game,
  errors: ['NOT_FOUND'],
});

export const resolveGame = operation('catalog.resolveGame', {
  summary: "Find a game's id, checking that the caller may see it or that they are its author",
  input: z.object({ game: gameSlug, to: z.enum(['view', 'manage']) }),
  output: gameRef,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});
