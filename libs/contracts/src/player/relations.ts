import { z } from 'zod';
import { publicUser } from '../auth/accounts';
import { event } from '../core/event';
import { longId, nothing, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { getRanking, MAX_PAGE_ENTRIES, ranking } from '../leaderboard/rankings';
import { presence } from './presence';

/** Counting one's open requests. With the user, they fill one ranking. */
export const MAX_FRIENDS = MAX_PAGE_ENTRIES - 1;
export const MAX_FOLLOWS = 10_000;
export const MAX_BLOCKS = 10_000;

export const friendship = z.enum(['none', 'outgoing', 'incoming', 'friends']);
export type Friendship = z.output<typeof friendship>;

export const contact = z
  .object({
    user: publicUser,
    since: timestamp,
    presence: presence.optional().describe('Only of friends'),
  })
  .meta({ id: 'Contact' });
export type Contact = z.output<typeof contact>;

const other = z.object({ user_id: userId });
const linking = { input: other, output: nothing, errors: ['NOT_FOUND', 'CONFLICT'] as const };
const unlinking = { input: other, output: nothing };
const listingOfUser = { input: pageRequest.extend(other.shape), output: page(contact) };

export const befriend = operation('player.befriend', {
  summary: 'Ask a user to be friends, or accept their request',
  ...linking,
  output: z.object({ friendship }),
});
export const unfriend = operation('player.unfriend', {
  summary: 'End a friendship, or decline or withdraw a request',
  ...unlinking,
});
export const listFriends = operation('player.listFriends', {
  summary: 'List your friends, or the requests to or from you',
  input: pageRequest.extend({ state: friendship.exclude(['none']).default('friends') }),
  output: page(contact),
});

export const follow = operation('player.follow', { summary: 'Follow a user', ...linking });
export const unfollow = operation('player.unfollow', {
  summary: 'Stop following a user',
  ...unlinking,
});
export const listFollowers = operation('player.listFollowers', {
  summary: 'List who follows a user',
  ...listingOfUser,
});
export const listFollowing = operation('player.listFollowing', {
  summary: 'List whom a user follows',
  ...listingOfUser,
});

export const block = operation('player.block', {
  summary:
    'Block a user: it ends your friendship and follows, and stops requests, joins, trades and comments',
  ...linking,
});
export const unblock = operation('player.unblock', {
  summary: 'Lift your block of a user',
  ...unlinking,
});
export const listBlocks = operation('player.listBlocks', {
  summary: 'List whom you have blocked',
  input: pageRequest,
  output: page(contact),
});

export const rankFriends = operation('player.rankFriends', {
  summary: 'Read a ranking of you and your friends',
  input: getRanking.input.omit({ group: true, user_ids: true }),
  output: ranking,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const checkRelations = operation('player.checkRelations', {
  summary:
    "Tell which of these users are a user's friends, and with which there is a block either way",
  input: z.object({ user_id: userId, other_ids: z.array(userId).max(2_000) }),
  output: z.object({ friends: z.array(userId), blocked: z.array(userId) }),
});

/** Events can arrive out of order: keep each pair's highest `version`, and ignore lower ones. */
export const relationChanged = event('player.relation_changed', {
  summary: 'Two users became or stopped being friends, or a block between them began or ended',
  payload: z.object({
    user_id: userId,
    other_id: userId,
    friends: z.boolean(),
    blocked: z.boolean().describe('Whether either has blocked the other'),
    version: longId,
  }),
});
