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

const isDefault = z
  .boolean()
  .describe('Marks the group for a client to show first; a board has at most one');
const details = z.object({ name: line(255), is_default: isDefault }).partial();

const boardGroup = z
  .object({ id: serialId, group: groupKey, name: z.string(), is_default: isDefault })
  .meta({ id: 'LeaderboardGroup' });
export type BoardGroup = z.output<typeof boardGroup>;

export const saveBoardGroup = operation('leaderboard.saveGroup', {
  summary: 'Create or rename a group: a set of players that a ranking can be filtered by',
  input: groupAddress.extend(details.shape),
  output: boardGroup,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const createBoardGroup = operation('leaderboard.createGroup', {
  summary: 'Create a group, unless its key is taken',
  input: saveBoardGroup.input,
  output: boardGroup,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const updateBoardGroup = operation('leaderboard.updateGroup', {
  summary: 'Change the given fields of a group, its key too',
  input: saveBoardGroup.input.extend({ rename_to: groupKey.optional().describe('A new key') }),
  output: boardGroup,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listBoardGroups = operation('leaderboard.listGroups', {
  summary: "List a board's groups, by key",
  input: boardAddress.extend(pageRequest.shape),
  output: page(boardGroup),
  errors: ['NOT_FOUND'],
});

export const browseBoardGroups = operation('leaderboard.browseGroups', {
  summary: 'List the groups of a board that the caller may read, but need not manage',
  input: listBoardGroups.input,
  output: listBoardGroups.output,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const deleteBoardGroup = operation('leaderboard.deleteGroup', {
  summary: "Delete a group; its members' scores stay",
  input: groupAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const addGroupMembers = operation('leaderboard.addGroupMembers', {
  summary: 'Add players to a group',
  input: groupAddress.extend({
    user_ids: z.array(playerId).min(1).max(1_000),
    strict: z.boolean().optional().describe('Refuse them all if one is a member already'),
  }),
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
  input: groupAddress.extend({
    user_id: playerId,
    strict: z.boolean().optional().describe('Answer 404 for one who is no member'),
  }),
  output: nothing,
  errors: ['NOT_FOUND'],
});
