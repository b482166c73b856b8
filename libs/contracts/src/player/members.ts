import { z } from 'zod';
import { MAX_USERS_DESCRIBED, userCard } from '../auth/users';
import { gameSlug, longId, nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const membership = z
  .object({ id: longId, user_id: userId, game_id: serialId, created_at: timestamp })
  .meta({ id: 'GameMembership' });
export type Membership = z.output<typeof membership>;

const gameMember = membership.extend({ user: userCard }).meta({ id: 'GameMember' });
export type GameMember = z.output<typeof gameMember>;

const address = z.object({ game: gameSlug, user_id: userId });
export type MemberAddress = z.output<typeof address>;

export const listGameMembers = operation('player.listGameMembers', {
  summary: 'List the users who have played your game or were connected to it. A page may be empty',
  input: pageRequest.extend({
    game: gameSlug,
    search: z
      .string()
      .trim()
      .max(255)
      .optional()
      .describe("A user's number, or part of a username or, for staff, of an address"),
  }),
  output: page(gameMember),
  errors: ['NOT_FOUND'],
  deadlineMs: 30_000,
});

export const addGameMember = operation('player.addGameMember', {
  summary: 'Connect a user to your game',
  input: address,
  output: membership,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const removeGameMember = operation('player.removeGameMember', {
  summary: 'Disconnect a user from your game; their scores, saves and money stay',
  input: address,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const listMemberships = operation('player.listMemberships', {
  summary: "List a user's games: all for that user and staff, and for an author their own",
  input: pageRequest.extend({ user_id: userId }),
  output: page(membership),
  errors: ['NOT_FOUND'],
});

export const getMembership = operation('player.getMembership', {
  summary: 'Read any membership by its id',
  input: z.object({ id: longId }),
  output: membership,
  errors: ['NOT_FOUND'],
});

export const findMemberships = operation('player.findMemberships', {
  summary: 'Give the memberships that any of these users have in a game',
  input: z.object({ game_id: serialId, user_ids: z.array(userId).max(MAX_USERS_DESCRIBED) }),
  output: z.object({ items: z.array(membership) }),
});
