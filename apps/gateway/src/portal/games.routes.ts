import {
  createGame,
  deleteGame,
  getGame,
  listHighScores,
  MAX_PAGE_ENTRIES,
  postRun,
  updateGame,
} from '@playfield/contracts';
import { open, privilege, user } from '../access/access';
import type { Exchange, Route } from '../routing/route';
import { instead, invalidBody } from './errors';
import { allFields, bodyOf, choice, GAME_RULES, givenFields, paging, parameter } from './fields';
import { asListed, browse, MAX_GAMES_LISTED } from './game-lists';

const GAME = '/api/v1/games/{game}';
const SORTS = { title: 'title', popular: 'popular', uploaddate: 'uploaded' } as const;
const DIRECTIONS = { asc: 'asc', desc: 'desc' } as const;
const NUMBER = /^-?\d+(\.\d+)?$/;

const ifNotAuthor = instead('FORBIDDEN', 'FORBIDDEN', {
  status: 'forbidden',
  message: 'You are not the game author',
});
const ifTitleTaken = instead('CONFLICT', 'INVALID_INPUT', {
  status: 'invalid',
  slug: 'Game title already exists',
});

// The reads are `open`: this API's clients send whatever token they have, expired or blocked.
export const gameRoutes: Route[] = [
  { method: 'GET', path: '/api/v1/games', allow: open, handle: list },
  {
    method: 'POST',
    path: '/api/v1/games',
    allow: privilege('publish'),
    status: 201,
    handle: async ({ request, bus, caller }) => {
      const { title: name, description } = allFields(request, GAME_RULES);
      const { slug } = await bus
        .call(createGame, { name, description, exact_slug: true }, caller)
        .catch(ifTitleTaken);
      return { status: 'success', slug };
    },
  },
  {
    method: 'GET',
    path: GAME,
    allow: open,
    handle: async ({ request, bus, caller }) => {
      const game = await bus.call(getGame, { game: parameter(request, 'game') }, caller);
      return { ...asListed(game), gamePath: game.latest_version?.play_path ?? null };
    },
  },
  {
    method: 'PUT',
    path: GAME,
    allow: privilege('publish'),
    handle: async ({ request, bus, caller }) => {
      const { title: name, description } = givenFields(request, GAME_RULES);
      const changes = { game: parameter(request, 'game'), name, description };
      await bus.call(updateGame, changes, caller).catch(ifNotAuthor);
      return { status: 'success' };
    },
  },
  {
    method: 'DELETE',
    path: GAME,
    allow: user,
    status: 204,
    handle: ({ request, bus, caller }) =>
      bus.call(deleteGame, { game: parameter(request, 'game') }, caller).catch(ifNotAuthor),
  },
  { method: 'GET', path: `${GAME}/scores`, allow: open, handle: scores },
  {
    method: 'POST',
    path: `${GAME}/scores`,
    allow: privilege('play'),
    status: 201,
    handle: async ({ request, bus, caller }) => {
      const score = scoreIn(bodyOf(request)['score']);
      await bus.call(postRun, { game: parameter(request, 'game'), score }, caller);
      return { status: 'success' };
    },
  },
];

async function list(exchange: Exchange): Promise<unknown> {
  const { request } = exchange;
  const { page, offset, limit } = paging(request, 10, MAX_GAMES_LISTED);
  const order = {
    sort: choice(request, 'sortBy', SORTS),
    direction: choice(request, 'sortDir', DIRECTIONS),
  };
  const { items, total } = await browse(exchange, order, offset, limit);
  return { page, size: items.length, totalElements: total, content: items.map(asListed) };
}

async function scores({ request, bus, caller }: Exchange): Promise<unknown> {
  const { offset, limit } = paging(request, MAX_PAGE_ENTRIES, MAX_PAGE_ENTRIES);
  const game = parameter(request, 'game');
  const { entries } = await bus.call(listHighScores, { game, offset, limit }, caller);
  return {
    scores: entries.map(({ username, user_id, score, reached_at }) => ({
      username: username ?? user_id,
      score,
      timestamp: reached_at,
    })),
  };
}

/** Forms give their numbers as text. */
function scoreIn(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string' && NUMBER.test(value)) return Number(value);
  const isMissing = (value ?? '') === '';
  throw invalidBody({ score: { message: isMissing ? 'required' : 'must be a number' } });
}
