import {
  addGroupMembers,
  type BoardGroup,
  browseBoardGroups,
  createBoardGroup,
  deleteBoardGroup,
  fieldError,
  findMemberships,
  line,
  removeGroupMember,
  serialId,
  updateBoardGroup,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Route } from '../routing/route';
import { apiRoute, bodyOf, deleted } from './api-route';
import { list, listing } from './lists';
import { boardOf, groupOf, userOf } from './look-ups';

const ALL = '/leaderboards/{leaderboard_id}/groups';
const ONE = '/leaderboard-groups/{group_id}';

const byBoard = z.object({ leaderboard_id: serialId });
const byGroup = z.object({ group_id: serialId });
const member = z.object({ user_id: serialId });
const fields = z.object({ key: line(255), name: line(255), is_default: z.boolean().optional() });
const changes = fields.partial();

export const groupRoutes: Route[] = [
  apiRoute('GET', ALL, {
    address: byBoard.extend(listing.shape),
    handle: async ({ leaderboard_id, cursor }, exchange) => {
      const { at } = await boardOf(exchange, leaderboard_id);
      return list(
        exchange,
        cursor,
        (page) => exchange.bus.call(browseBoardGroups, { ...at, ...page }, exchange.caller),
        (groups) => groups.map((group) => asGroup(group, leaderboard_id)),
      );
    },
  }),
  apiRoute('POST', ALL, {
    status: 201,
    address: byBoard,
    handle: async ({ leaderboard_id }, exchange) => {
      const { at } = await boardOf(exchange, leaderboard_id);
      const { key, ...given } = bodyOf(exchange, fields);
      const group = await exchange.bus.call(
        createBoardGroup,
        { ...at, ...given, group: key },
        exchange.caller,
      );
      return asGroup(group, leaderboard_id);
    },
  }),
  apiRoute('PUT', ONE, {
    address: byGroup,
    handle: async ({ group_id }, exchange) => {
      const { at, board_id } = await groupOf(exchange, group_id);
      const { key, ...given } = bodyOf(exchange, changes);
      const group = await exchange.bus.call(
        updateBoardGroup,
        { ...at, ...given, rename_to: key },
        exchange.caller,
      );
      return asGroup(group, board_id);
    },
  }),
  apiRoute('DELETE', ONE, {
    address: byGroup,
    handle: async ({ group_id }, exchange) => {
      const { at } = await groupOf(exchange, group_id);
      return deleted('group', exchange.bus.call(deleteBoardGroup, at, exchange.caller));
    },
  }),
  apiRoute('POST', `${ONE}/members`, {
    status: 201,
    address: byGroup,
    handle: async ({ group_id }, exchange) => {
      const { bus, caller } = exchange;
      const { at, game_id } = await groupOf(exchange, group_id);
      const { user_id } = bodyOf(exchange, member);
      const user_ids = [(await userOf(exchange, user_id)).id];
      const [connection] = (await bus.call(findMemberships, { game_id, user_ids }, caller)).items;
      if (!connection)
        throw fieldError(
          'INVALID_INPUT',
          'user_id',
          `Connect the user ${user_id} to the game first.`,
        );
      await bus.call(addGroupMembers, { ...at, user_ids, strict: true }, caller);
      return { group_id, user_id, user_game_id: connection.id };
    },
  }),
  apiRoute('DELETE', `${ONE}/members/{user_id}`, {
    address: byGroup.extend(member.shape),
    handle: async ({ group_id, user_id }, exchange) => {
      const { at } = await groupOf(exchange, group_id);
      const which = { ...at, user_id: (await userOf(exchange, user_id)).id, strict: true };
      return deleted('member', exchange.bus.call(removeGroupMember, which, exchange.caller));
    },
  }),
];

function asGroup({ id, group, name, is_default }: BoardGroup, leaderboard_id: number): object {
  return { id, leaderboard_id, key: group, name, is_default };
}
