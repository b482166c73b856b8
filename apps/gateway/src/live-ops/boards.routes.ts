import {
  type BoardAddress,
  type BoardRules,
  createBoard,
  deleteBoard,
  DomainError,
  fieldError,
  findMemberships,
  getBoard,
  getMembership,
  getRanking,
  type Leaderboard,
  line,
  listBoards,
  locateBoard,
  locateBoardGroup,
  longId,
  type RankedEntry,
  score,
  serialId,
  setScore,
  sortOrder,
  updateBoard,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange, Route } from '../routing/route';
import { apiRoute, bodyOf, byId, deleted } from './api-route';
import { list, listing } from './lists';
import { boardOf, gameOf } from './look-ups';
import { usersById } from './users';

const ALL = '/games/{id}/leaderboards';
const ONE = `${ALL}/{leaderboard_id}`;
const MAX_RANKED = 200;

const byBoard = z.object({ leaderboard_id: serialId });
const address = byId.extend(byBoard.shape);

const fields = z.object({
  key: line(255),
  name: line(255),
  sort_order: sortOrder.optional(),
  period_type: z.enum(['all_time', 'daily', 'weekly', 'monthly']).optional(),
  is_active: z.boolean().optional(),
});
/** A board that was made elsewhere can be sent back with the period that it was read with. */
const changes = fields.partial().extend({ period_type: createBoard.input.shape.period });

const newScore = z.object({ user_game_id: longId, score });

export const boardRoutes: Route[] = [
  apiRoute('GET', ALL, {
    address: byId.extend(listing.shape),
    handle: async ({ id, cursor }, exchange) => {
      const game = await gameOf(exchange, id, 'leaderboard');
      return list(
        exchange,
        cursor,
        (page) => exchange.bus.call(listBoards, { ...page, game }, exchange.caller),
        (boards) => boards.map((board) => asBoard(board, id)),
      );
    },
  }),
  apiRoute('GET', ONE, {
    address,
    handle: async (ids, exchange) => {
      const at = await boardInGame(exchange, ids);
      return asBoard(await exchange.bus.call(getBoard, at, exchange.caller), ids.id);
    },
  }),
  apiRoute('POST', ALL, {
    status: 201,
    address: byId,
    handle: async ({ id }, exchange) => {
      const game = await gameOf(exchange, id, 'leaderboard');
      const { key, ...given } = bodyOf(exchange, fields);
      const board = { game, board: key, operator: 'set', ...rulesOf(given) } as const;
      return asBoard(await exchange.bus.call(createBoard, board, exchange.caller), id);
    },
  }),
  apiRoute('PUT', ONE, {
    address,
    handle: async (ids, exchange) => {
      const at = await boardInGame(exchange, ids);
      const { key, ...given } = bodyOf(exchange, changes);
      const board = { ...at, ...rulesOf(given), rename_to: key };
      return asBoard(await exchange.bus.call(updateBoard, board, exchange.caller), ids.id);
    },
  }),
  apiRoute('DELETE', ONE, {
    address,
    handle: async (ids, exchange) => {
      const at = await boardInGame(exchange, ids);
      return deleted('leaderboard', exchange.bus.call(deleteBoard, at, exchange.caller));
    },
  }),

  apiRoute('POST', '/leaderboards/{leaderboard_id}/scores', {
    address: byBoard,
    handle: async ({ leaderboard_id }, exchange) => {
      const { bus, caller } = exchange;
      const { at, game_id } = await boardOf(exchange, leaderboard_id);
      const { user_game_id, score } = bodyOf(exchange, newScore);
      const member = await bus.call(getMembership, { id: user_game_id }, caller);
      if (member.game_id !== game_id)
        throw fieldError(
          'INVALID_INPUT',
          'user_game_id',
          'user_game_id is a connection to another game.',
        );
      const { rank } = await bus.call(setScore, { ...at, user_id: member.user_id, score }, caller);
      return { leaderboard_id, user_game_id, score, rank };
    },
  }),
  apiRoute('GET', '/leaderboards/{leaderboard_id}/rankings', {
    address: byBoard.extend({ group_id: serialId.optional(), limit: z.int().min(1).default(50) }),
    handle: async ({ leaderboard_id, group_id, limit }, exchange) => {
      const { bus, caller } = exchange;
      const { at, game_id } = await boardOf(exchange, leaderboard_id);
      const board = await bus.call(getBoard, at, caller);
      const group = group_id ? await groupIn(exchange, leaderboard_id, group_id) : undefined;
      const query = { ...at, group, window_key: 'current', limit: Math.min(limit, MAX_RANKED) };
      const entries = board.archived ? [] : (await bus.call(getRanking, query, caller)).entries;
      return {
        leaderboard: asBoard(board, game_id),
        items: await asRanks(exchange, game_id, entries),
      };
    },
  }),
];

async function boardInGame(
  exchange: Exchange,
  { id, leaderboard_id }: z.output<typeof address>,
): Promise<BoardAddress> {
  const game = await gameOf(exchange, id, 'leaderboard');
  const { game_id, board } = await exchange.bus.call(
    locateBoard,
    { id: leaderboard_id },
    exchange.caller,
  );
  if (game_id === id) return { game, board };
  throw new DomainError('NOT_FOUND', `The game has no leaderboard ${leaderboard_id}.`);
}

async function groupIn({ bus, caller }: Exchange, boardId: number, id: number): Promise<string> {
  const { board_id, group } = await bus.call(locateBoardGroup, { id }, caller);
  if (board_id === boardId) return group;
  throw new DomainError('NOT_FOUND', `The leaderboard has no group ${id}.`);
}

function rulesOf({
  name,
  sort_order,
  period_type,
  is_active,
}: z.output<typeof changes>): Partial<BoardRules> {
  return {
    name,
    sort_order,
    period: period_type,
    archived: is_active === undefined ? undefined : !is_active,
  };
}

function asBoard(
  { id, board, name, sort_order, period, archived }: Leaderboard,
  game_id: number,
): object {
  return { id, game_id, key: board, name, sort_order, period_type: period, is_active: !archived };
}

/** Other APIs write to the same boards, for players who need not be connected, or even be users. */
async function asRanks(
  exchange: Exchange,
  game_id: number,
  entries: RankedEntry[],
): Promise<object[]> {
  const users = await usersById(
    exchange,
    entries.map(({ user_id }) => user_id),
  );
  const { items } = await exchange.bus.call(
    findMemberships,
    { game_id, user_ids: [...users.keys()] },
    exchange.caller,
  );
  const connections = new Map(items.map(({ id, user_id }) => [user_id, id]));
  return entries.map(({ rank, user_id, score }) => ({
    rank,
    user_id: users.get(user_id)?.number ?? null,
    user_game_id: connections.get(user_id) ?? null,
    username: users.get(user_id)?.username ?? user_id,
    score,
  }));
}
