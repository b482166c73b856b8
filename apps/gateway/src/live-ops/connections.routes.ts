import {
  addGameMember,
  findFirstBalances,
  gather,
  listGameMembers,
  listMemberships,
  lookUpGames,
  type Membership,
  type PublicUser,
  removeGameMember,
  serialId,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange, Route } from '../routing/route';
import { apiRoute, bodyOf, byId, deleted } from './api-route';
import { asGames } from './games.routes';
import { list, listing, searchOf } from './lists';
import { gameOf, userOf } from './look-ups';
import { asUser } from './users';

const gameChoice = z.object({ game_id: serialId });

export const connectionRoutes: Route[] = [
  apiRoute('GET', '/games/{id}/users', {
    address: byId.extend(listing.shape),
    handle: async ({ id, cursor }, exchange) => {
      const query = { game: await gameOf(exchange, id), search: searchOf(exchange) };
      return list(
        exchange,
        cursor,
        (page) => exchange.bus.call(listGameMembers, { ...query, ...page }, exchange.caller),
        (members) => members.map(({ user }) => asUser(user)),
      );
    },
  }),
  apiRoute('GET', '/users/{id}/games', {
    address: byId.extend(listing.shape),
    handle: async ({ id, cursor }, exchange) => {
      const user = await userOf(exchange, id);
      return list(
        exchange,
        cursor,
        (page) =>
          exchange.bus.call(listMemberships, { ...page, user_id: user.id }, exchange.caller),
        (memberships) => asConnections(exchange, user, memberships),
      );
    },
  }),
  apiRoute('POST', '/users/{id}/games', {
    status: 201,
    address: byId,
    handle: async ({ id }, exchange) => {
      const game = await gameOf(exchange, bodyOf(exchange, gameChoice).game_id);
      const user = await userOf(exchange, id);
      const added = await exchange.bus.call(
        addGameMember,
        { game, user_id: user.id },
        exchange.caller,
      );
      return (await asConnections(exchange, user, [added]))[0];
    },
  }),
  apiRoute('DELETE', '/users/{id}/games/{game_id}', {
    address: byId.extend(gameChoice.shape),
    handle: async ({ id, game_id }, exchange) => {
      const member = {
        game: await gameOf(exchange, game_id),
        user_id: (await userOf(exchange, id)).id,
      };
      return deleted('connection', exchange.bus.call(removeGameMember, member, exchange.caller));
    },
  }),
];

/** Those to a game that is hidden from the caller are left out. */
async function asConnections(
  exchange: Exchange,
  user: PublicUser,
  memberships: Membership[],
): Promise<object[]> {
  const { bus, caller } = exchange;
  const ids = memberships.map(({ game_id }) => game_id);
  const [visible, balances] = await Promise.all([
    gather((cursor) => bus.call(lookUpGames, { ids, cursor }, caller)),
    bus.call(findFirstBalances, { user_id: user.id, game_ids: ids }, caller),
  ]);
  const games = await asGames(exchange, visible.items);
  return memberships.flatMap(({ id, game_id, created_at }) => {
    const game = games.find((one) => one.id === game_id);
    const balance = balances.items.find((one) => one.game_id === game_id)?.amount ?? 0;
    return game ? { id, user_id: user.number, game_id, balance, game, created_at } : [];
  });
}
