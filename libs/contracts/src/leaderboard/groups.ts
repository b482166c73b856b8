import { z } from 'zod';
import { line, nothing, playerId, serialId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { boardAddress } from './boards';

export const MAX_GROUPS_PER_BOARD = 100_000;
export const MAX_GROUP_MEMBERS = 10_000;

export const groupKey = z.string().min(1).max(255).describe("The group's key within its board");
const groupAddress = boardAddress.extend({ group: groupKey });
export type GroupAddress = z.output<typeof groupAddress>;

const boardGroup = z
  .object({ id: serialId, group: groupKey, name: z.string() })
  .meta({ id: 'LeaderboardGroup' });
export type BoardGroup = z.output<typeof boardGroup>;

export const saveBoardGroup = operation('leaderboard.saveGroup', {
  summary: 'Create or rename a group: a set of players that a ranking can be filtered by',
  input: groupAddress.extend({ name: line(255).optional() }),
  output: boardGroup,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listBoardGroups = operation('leaderboard.listGroups', {
  summary: "List a board's groups, by key",
  input: boardAddress.extend(pageRequest.shape),
  output: page(boardGroup),
  errors: ['NOT_FOUND'],
});

export const deleteBoardGroup = operation('leaderboard.deleteGroup', {
  summary: "Delete a group; its members' scores stay",
  input: groupAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const addGroupMembers = operation('leaderboard.addGroupMembers', {
  summary: 'Add players to a group',
  input: groupAddress.extend({ user_ids: z.array(playerId).min(1).max(1_000) }),
  output: z.object({ members: z.int().describe('How many the group has now') }),
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listGroupMembers = operation('leaderboard.listGroupMembers', {
  summary: "List a group's members, by id",
  input: groupAddress.extend(pageRequest.shape),
  output: page(z.object({ user_id: playerId })),
  errors: ['NOT_FOUND'],
});

export const removeGroupMember = operation('leaderboard.removeGroupMember', {
  summary: 'Take a player out of a group; their score stays',
  input: groupAddress.extend({ user_id: playerId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});
