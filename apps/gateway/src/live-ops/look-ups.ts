import {
  type BoardAddress,
  DomainError,
  type GameEntry,
  type GroupAddress,
  locateBoard,
  locateBoardGroup,
  lookUpGames,
  lookUpUser,
  type ModuleKey,
  type PublicUser,
  requireModule,
  resolveGame,
} from '@playfield/contracts';
import type { Exchange } from '../routing/route';

// From this API's numbers to the slugs, keys and UUIDs that operations take.

interface BoardPlace {
  readonly game_id: number;
  readonly board_id: number;
  readonly at: BoardAddress;
}

export async function visibleGame({ bus, caller }: Exchange, id: number): Promise<GameEntry> {
  const [game] = (await bus.call(lookUpGames, { ids: [id] }, caller)).items;
  if (!game) throw new DomainError('NOT_FOUND', `There is no game ${id}.`);
  return game;
}

/**
 * Gives the slug of a game that the request may read or, unless it is a GET, change. Operations
 * check that again, but a stranger must learn nothing from the look-ups on the way to them.
 */
export async function gameOf(
  exchange: Exchange,
  id: number,
  module_key?: ModuleKey,
): Promise<string> {
  const { request, bus, caller } = exchange;
  const { slug, authored } = await visibleGame(exchange, id);
  if (!authored && !['GET', 'HEAD'].includes(request.method))
    await bus.call(resolveGame, { game: slug, to: 'operate' }, caller);
  if (module_key) await bus.call(requireModule, { game_id: id, module_key }, caller);
  return slug;
}

export async function boardOf(exchange: Exchange, id: number): Promise<BoardPlace> {
  const { board, ...ids } = await exchange.bus.call(locateBoard, { id }, exchange.caller);
  return { ...ids, at: { game: await gameOf(exchange, ids.game_id, 'leaderboard'), board } };
}

export async function groupOf(
  exchange: Exchange,
  id: number,
): Promise<BoardPlace & { at: GroupAddress }> {
  const { board, group, ...ids } = await exchange.bus.call(
    locateBoardGroup,
    { id },
    exchange.caller,
  );
  return { ...ids, at: { game: await gameOf(exchange, ids.game_id, 'leaderboard'), board, group } };
}

export function userOf({ bus, caller }: Exchange, number: number): Promise<PublicUser> {
  return bus.call(lookUpUser, { number }, caller);
}
