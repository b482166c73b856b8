import { z } from 'zod';
import { gameRef, gameSlug, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const MAX_GAMES_FOUND = 500;

const gameEntry = gameRef.extend({
  name: z.string(),
  description: z.string(),
  published: z.boolean(),
  listed: z.boolean().describe('False if it opens only for those who name it'),
  authored: z.boolean().describe('Whether the caller is one of its authors'),
  created_at: timestamp,
  updated_at: timestamp,
});
export type GameEntry = z.output<typeof gameEntry>;

export const lookUpGames = operation('catalog.lookUpGames', {
  summary: 'Look up games that the caller may see, in the order of their ids',
  input: z.object({
    ids: z.array(serialId).max(MAX_GAMES_FOUND).optional(),
    slug: gameSlug.optional(),
    search: z.string().trim().max(255).optional().describe('Part of the name or the slug'),
    authored: z.boolean().optional().describe("Only the caller's own"),
    limit: z.int().min(1).max(MAX_GAMES_FOUND).default(MAX_GAMES_FOUND),
    cursor: pageRequest.shape.cursor,
  }),
  output: page(gameEntry),
});
