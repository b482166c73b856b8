import { z } from 'zod';
import { event } from '../core/event';
import { longId, timestamp, userId } from '../core/fields';
import { amount, platformCurrency, retryable } from '../core/money';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const MAX_OPEN_TRADES = 200;
export const TRADE_DAYS = 14;

export const tradeStatus = z
  .enum(['pending', 'accepted', 'declined', 'cancelled', 'expired', 'void'])
  .describe('`void` if one of its items has left its owner');

const side = z.object({
  ownership_ids: z.array(longId).max(50).default([]),
  money: z
    .array(z.object({ currency: platformCurrency, amount }))
    .max(platformCurrency.options.length)
    .default([]),
});

export const trade = z
  .object({
    id: longId,
    from_user_id: userId,
    to_user_id: userId,
    offer: side.describe('What the proposer gives'),
    request: side.describe('What the other gives'),
    status: tradeStatus,
    created_at: timestamp,
    expires_at: timestamp,
  })
  .meta({ id: 'Trade' });
export type Trade = z.output<typeof trade>;

const tradeAddress = z.object({ id: longId });
const answering = {
  input: tradeAddress,
  output: trade,
  errors: ['NOT_FOUND', 'CONFLICT'] as const,
};

export const proposeTrade = operation('catalog.proposeTrade', {
  summary: 'Offer a swap of items and money. Nothing moves, or is held, until it is accepted',
  input: retryable.extend({
    to_user_id: userId,
    offer: side.prefault({}),
    request: side.prefault({}),
  }),
  output: trade,
  errors: ['NOT_FOUND', 'CONFLICT', 'IDEMPOTENCY_KEY_REUSED'],
});

export const acceptTrade = operation('catalog.acceptTrade', {
  summary: 'Accept a trade that was offered to you; all of it happens, or none',
  input: retryable.extend(tradeAddress.shape),
  output: trade,
  errors: ['NOT_FOUND', 'CONFLICT', 'INSUFFICIENT_FUNDS', 'IDEMPOTENCY_KEY_REUSED'],
});

export const declineTrade = operation('catalog.declineTrade', {
  summary: 'Decline a trade that was offered to you',
  ...answering,
});
export const cancelTrade = operation('catalog.cancelTrade', {
  summary: 'Withdraw a trade that you offered',
  ...answering,
});

export const getTrade = operation('catalog.getTrade', {
  summary: 'Read one of your trades',
  input: tradeAddress,
  output: trade,
  errors: ['NOT_FOUND'],
});

export const listTrades = operation('catalog.listTrades', {
  summary: 'List your trades, the newest first',
  input: pageRequest.extend({ status: tradeStatus.optional() }),
  output: page(trade),
});

export const tradeChanged = event('catalog.trade_changed', {
  summary: 'A trade was proposed, accepted, declined or cancelled',
  payload: z.object({
    trade_id: longId,
    from_user_id: userId,
    to_user_id: userId,
    status: tradeStatus,
  }),
});
