import {
  createBan,
  createUser,
  eraseUser,
  gather,
  liftBan,
  listBans,
  listUserHighScores,
  listUserSummaries,
  lookUpUser,
  MAX_USER_SUMMARIES,
  serialId,
  updateUser,
} from '@playfield/contracts';
import { privilege, user } from '../access/access';
import type { Exchange, Route } from '../routing/route';
import { ifNameTaken, instead, notFound } from './errors';
import { ACCOUNT_RULES, allFields, bodyOf, givenFields, paging, parameter } from './fields';
import { browse, briefly, MAX_GAMES_LISTED } from './game-lists';

const manager = privilege('manage_users');
const moderator = privilege('ban');
const USUAL_REASON = 'You have been blocked by an administrator';

export const userRoutes: Route[] = [
  { method: 'GET', path: '/api/v1/admins', allow: manager, handle: (e) => list(e, true) },
  { method: 'GET', path: '/api/v1/users', allow: manager, handle: (e) => list(e, false) },
  { method: 'GET', path: '/api/v1/users/{id}', allow: user, handle: profile },
  {
    method: 'POST',
    path: '/api/v1/users',
    allow: manager,
    status: 201,
    handle: async ({ request, bus, caller }) => {
      const { username, password } = allFields(request, ACCOUNT_RULES);
      const made = await bus.call(createUser, { username, password }, caller).catch(ifNameTaken);
      return { status: 'success', username: made.username };
    },
  },
  {
    method: 'PUT',
    path: '/api/v1/users/{id}',
    allow: manager,
    status: 201,
    handle: async (exchange) => {
      const { request, bus, caller } = exchange;
      const user_id = await numbered(exchange);
      const changes = { ...givenFields(request, ACCOUNT_RULES), user_id };
      const { username } = await bus.call(updateUser, changes, caller).catch(ifNameTaken);
      return { status: 'success', username };
    },
  },
  {
    method: 'DELETE',
    path: '/api/v1/users/{id}',
    allow: manager,
    status: 204,
    handle: async (exchange) => {
      const user_id = await numbered(exchange).catch(
        instead('NOT_FOUND', 'FORBIDDEN', { status: 'not-found', message: 'User Not found' }),
      );
      return exchange.bus.call(eraseUser, { user_id }, exchange.caller);
    },
  },
  {
    method: 'POST',
    path: '/api/v1/users/{id}/block',
    allow: moderator,
    handle: async (exchange) => {
      const reason = (bodyOf(exchange.request)['reason'] || USUAL_REASON) as string;
      const user_id = await numbered(exchange);
      const { id } = await exchange.bus.call(createBan, { user_id, reason }, exchange.caller);
      await unblock(exchange, user_id, id);
      return { status: 'success' };
    },
  },
  {
    method: 'DELETE',
    path: '/api/v1/users/{id}/block',
    allow: moderator,
    status: 204,
    handle: async (exchange) => {
      await unblock(exchange, await numbered(exchange));
      return {};
    },
  },
];

async function list({ request, bus, caller }: Exchange, admins: boolean): Promise<unknown> {
  const { offset, limit } = paging(request, MAX_USER_SUMMARIES, MAX_USER_SUMMARIES);
  const { items, total } = await bus.call(listUserSummaries, { admins, offset, limit }, caller);
  const content = items.map((summary) => ({
    id: summary.number,
    username: summary.username,
    last_login_at: summary.login_at ? plainTime(summary.login_at) : '',
    created_at: plainTime(summary.created_at),
    updated_at: plainTime(summary.updated_at),
    blocked: summary.banned,
  }));
  return { totalElements: total, content };
}

async function profile(exchange: Exchange): Promise<unknown> {
  const { request, bus, caller } = exchange;
  const found = await bus.call(lookUpUser, { username: parameter(request, 'id') }, caller);
  const hidden = caller.kind === 'user' && caller.userId === found.id;
  const shelf = { author_id: found.id, hidden, sort: 'uploaded', direction: 'desc' } as const;
  const [games, scores] = await Promise.all([
    browse(exchange, shelf, 0, MAX_GAMES_LISTED),
    gather(
      (cursor) => bus.call(listUserHighScores, { user_id: found.id, cursor, limit: 100 }, caller),
      MAX_GAMES_LISTED,
    ),
  ]);
  return {
    username: found.username,
    registeredTimestamp: found.created_at,
    authoredGames: games.items.map(briefly),
    highscores: scores.items
      .sort((a, b) => a.game.name.localeCompare(b.game.name))
      .map(({ game, score, reached_at }) => ({
        game: briefly(game),
        score,
        timestamp: reached_at,
      })),
  };
}

/** The portal's ids are the users' numbers. */
async function numbered({ request, bus, caller }: Exchange): Promise<string> {
  const { data: number } = serialId.safeParse(Number(parameter(request, 'id')));
  if (!number) throw notFound();
  return (await bus.call(lookUpUser, { number }, caller)).id;
}

/** Lifts the user's bans of everything, but for one that takes their place. */
async function unblock({ bus, caller }: Exchange, user_id: string, keep?: number): Promise<void> {
  const { items } = await bus.call(listBans, { user_id, active: true, limit: 100 }, caller);
  for (const { id, privilege_ban } of items) {
    if (!privilege_ban && id !== keep) await bus.call(liftBan, { id }, caller);
  }
}

/** As in `2024-04-05 20:55:40`, in UTC. */
function plainTime(time: string): string {
  return time.slice(0, 19).replace('T', ' ');
}
