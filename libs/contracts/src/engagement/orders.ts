import { z } from 'zod';
import { jsonObject, playerId, timestamp } from '../core/fields';
import { retryable } from '../core/money';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { definitionAddress } from './definitions';
import { prizes, rewardType } from './rewards';
import { tenantPlayer } from './tenant';

export const sourceType = z.enum([
  'wheel',
  'leaderboard',
  'referral',
  'commission',
  'commission_reversal',
  'streak',
  'achievement',
  'coupon',
  'manual',
]);
export type SourceType = z.output<typeof sourceType>;

const orderStatus = z.enum(['pending', 'fulfilled', 'failed']);

export const rewardOrder = z
  .object({
    id: z.uuid(),
    user_id: playerId,
    source_type: sourceType,
    source_id: z.string().nullable().describe('The wheel, board, campaign or the like'),
    reward_id: z.string().nullable().describe('Null if it is not from the catalog of rewards'),
    reward_item_id: z.string().nullable().describe('The same as `reward_id`'),
    name: z.string(),
    reward_type: rewardType,
    payload: z.record(z.string(), z.unknown()),
    metadata: z.record(z.string(), z.unknown()),
    status: orderStatus,
    note: z.string().nullable().describe('Why it failed or waits, or that the item was owned'),
    created_at: timestamp,
    fulfilled_at: timestamp.nullable(),
  })
  .meta({ id: 'RewardOrder' });
export type RewardOrder = z.output<typeof rewardOrder>;

const orderQuery = pageRequest.extend({
  ...tenantPlayer.shape,
  source_type: sourceType.optional(),
  status: orderStatus.optional(),
});
export type OrderQuery = z.output<typeof orderQuery>;

export const listPlayerOrders = operation('engagement.listPlayerOrders', {
  summary: 'List what a player has won, the newest first',
  input: orderQuery,
  output: page(rewardOrder),
  errors: ['NOT_FOUND'],
});

export const listOrders = operation('engagement.listOrders', {
  summary: "List what all of a game's players have won, the newest first",
  input: orderQuery,
  output: page(rewardOrder),
  errors: ['NOT_FOUND'],
});

export const giveRewards = operation('engagement.giveRewards', {
  summary: 'Give a player rewards outright',
  input: retryable.extend({
    ...tenantPlayer.shape,
    user_id: tenantPlayer.shape.user_id.unwrap(),
    rewards: prizes.unwrap().unwrap(),
    metadata: jsonObject(1_024).default({}),
  }),
  output: z.object({ orders: z.array(rewardOrder) }),
  errors: ['NOT_FOUND', 'IDEMPOTENCY_KEY_REUSED'],
});

export const retryOrder = operation('engagement.retryOrder', {
  summary: 'Try an order again that has failed or is waiting',
  input: definitionAddress,
  output: rewardOrder,
  errors: ['NOT_FOUND', 'CONFLICT'],
});
