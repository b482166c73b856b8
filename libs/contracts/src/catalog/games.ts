import { z } from 'zod';
import { event, signal } from '../core/event';
import { gameRef, gameSlug, line, nothing, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page } from '../core/paging';
import { maxPlayers } from '../game/settings';
import { author } from './contents';
import { listContents } from './search';
import { gameVersion } from './versions';

/** So many fit one message, even with the longest descriptions. */
export const MAX_BROWSED_GAMES = 24;

const description = z.string().trim().max(10_000);
const crossOriginIsolated = z
  .boolean()
  .describe('Whether its pages get `SharedArrayBuffer`, which threaded builds need');

/** Where a slug goes, in a path or a header, none of these needs escaping. */
const chosenSlug = z
  .string()
  .trim()
  .toLowerCase()
  .max(63)
  .regex(
    /^[a-z0-9][a-z0-9&_.+!-]*$/,
    'must be a letter or digit, then letters, digits and & _ . + ! -',
  )
  .refine((slug) => !slug.includes('--'), 'must not have two hyphens in a row');

const asStaff = z
  .boolean()
  .optional()
  .describe("Act on another's game, which takes the `moderate` privilege and is audited");

export const game = z
  .object({
    id: serialId,
    slug: z.string(),
    name: z.string(),
    description: z.string(),
    author,
    latest_version: gameVersion.nullable(),
    score_count: z.int().describe('How many scores its boards have been sent'),
    cross_origin_isolated: crossOriginIsolated,
    created_at: timestamp,
  })
  .meta({ id: 'Game' });
export type Game = z.output<typeof game>;

export const createGame = operation('catalog.createGame', {
  summary:
    'Create a public game; its slug comes from its name unless one is given, and never changes',
  input: z.object({
    name: line(255),
    description: description.default(''),
    max_players: maxPlayers.optional(),
    slug: chosenSlug.optional(),
    published: z.boolean().optional().describe('If false, only its authors and staff see it'),
    exact_slug: z
      .boolean()
      .optional()
      .describe('Refuse a slug that is taken, and do not number it'),
  }),
  output: game,
  errors: ['CONFLICT'],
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

export const browseGames = operation('catalog.browseGames', {
  summary: 'List the games that have a version to play, with their total',
  input: listContents.input.pick({ author_id: true, hidden: true }).extend({
    sort: z.enum(['title', 'popular', 'uploaded']).default('title'),
    direction: z.enum(['asc', 'desc']).default('asc'),
    offset: z.int().min(0).default(0),
    limit: z.int().min(1).max(MAX_BROWSED_GAMES).default(MAX_BROWSED_GAMES),
  }),
  output: z.object({ items: z.array(game), total: z.int() }),
});

export const gameSummary = game
  .pick({ id: true, slug: true, name: true, description: true })
  .meta({ id: 'GameSummary' });
export type GameSummary = z.output<typeof gameSummary>;

export const findGames = operation('catalog.findGames', {
  summary: 'Look up games that the caller can find; a description is cut at 1,000 characters',
  input: z.object({ ids: z.array(serialId).max(100) }),
  output: z.object({ items: z.array(gameSummary) }),
});

export const updateGame = operation('catalog.updateGame', {
  summary: 'Change the given fields of a game; its slug stays',
  input: z.object({
    game: gameSlug,
    name: line(255).optional(),
    description: description.optional(),
    cross_origin_isolated: crossOriginIsolated.optional(),
    published: z.boolean().optional(),
    as_staff: asStaff,
  }),
  output: game,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const deleteGame = operation('catalog.deleteGame', {
  summary:
    'Delete a game with its versions, files, scores, saves and keys, unless others bought it',
  input: z.object({ game: gameSlug, as_staff: asStaff }),
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const noteScoreCounts = operation('catalog.noteScoreCounts', {
  summary: 'Record how many scores games have been sent; a count never falls',
  input: z.object({ counts: z.array(z.object({ game_id: serialId, score_count: z.int() })) }),
  output: nothing,
});

export const resolveGame = operation('catalog.resolveGame', {
  summary:
    "Find a game's id, checking that the caller may see, play, manage or, as staff may too, operate it",
  input: z.object({ game: gameSlug, to: z.enum(['view', 'play', 'manage', 'operate']) }),
  output: gameRef,
  errors: ['NOT_FOUND', 'FORBIDDEN', 'PURCHASE_REQUIRED'],
});

export const gameDeleted = event('catalog.game_deleted', {
  summary: 'A game was deleted. Each service removes what it keeps for it',
  payload: z.object({ game_id: serialId }),
});

export const gameChanged = signal('catalog.game_changed', {
  summary: 'A game was edited or deleted, so what is cached of it is stale',
  payload: gameRef,
});
