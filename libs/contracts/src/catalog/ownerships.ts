import { z } from 'zod';
import { event } from '../core/event';
import { gameSlug, longId, nothing, serialId, timestamp, userId } from '../core/fields';
import { platformCurrency, price, retryable } from '../core/money';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { contentAddress, contentType, workType } from './contents';

export const ownershipSource = z.enum(['author', 'purchase', 'trade', 'gift']);
export type OwnershipSource = z.output<typeof ownershipSource>;

export const ownership = z
  .object({
    id: longId,
    content_id: serialId,
    content: z.object({ name: z.string(), type: contentType, restricted: z.boolean() }),
    user_id: userId,
    source: ownershipSource,
    previous_ownership_id: longId.nullable(),
    purchase_price: z.number().nullable(),
    purchase_currency: platformCurrency.nullable(),
    serial: z.int().nullable().describe('Its number, if the stock is limited'),
    created_at: timestamp,
    expires_at: timestamp.nullable(),
    ended_at: timestamp.nullable(),
  })
  .meta({ id: 'Ownership' });
export type Ownership = z.output<typeof ownership>;

const ownershipAddress = z.object({ id: longId });

export const purchase = operation('catalog.purchase', {
  summary: 'Buy content that is on sale, for yourself or as a gift',
  input: retryable.extend({
    ...contentAddress.shape,
    currency: platformCurrency.optional().describe('Needed if it has a price in both'),
    expected_price: price
      .optional()
      .describe('The price that the buyer saw; the purchase fails if it has changed'),
    recipient_id: userId.optional().describe('Whom it is a gift for'),
  }),
  output: ownership,
  errors: [
    'NOT_FOUND',
    'CONFLICT',
    'SOLD_OUT',
    'PRICE_CHANGED',
    'INSUFFICIENT_FUNDS',
    'IDEMPOTENCY_KEY_REUSED',
  ],
});

export const giveOwnership = operation('catalog.give', {
  summary: 'Give something that you own to another user',
  input: retryable.extend({ ...ownershipAddress.shape, user_id: userId }),
  output: ownership,
  errors: ['NOT_FOUND', 'CONFLICT', 'IDEMPOTENCY_KEY_REUSED'],
});

export const refundPurchase = operation('catalog.refund', {
  summary: 'Undo a purchase, as its seller or as staff: the money goes back and the ownership ends',
  input: retryable.extend(ownershipAddress.shape),
  output: ownership,
  errors: ['NOT_FOUND', 'CONFLICT', 'INSUFFICIENT_FUNDS', 'IDEMPOTENCY_KEY_REUSED'],
});

export const listInventory = operation('catalog.listInventory', {
  summary:
    'List what a user owns, the newest first; others see only what they could find in the catalog',
  input: pageRequest.extend({
    user_id: userId,
    type: z.array(workType).max(workType.options.length).default([]),
  }),
  output: page(ownership),
});

export const traceOwnership = operation('catalog.traceOwnership', {
  summary: "List an ownership and those that it came from, back to the item's first sale",
  input: pageRequest.extend(ownershipAddress.shape),
  output: page(ownership),
  errors: ['NOT_FOUND'],
});

export const findOwned = operation('catalog.findOwned', {
  summary: 'Tell which of these a user owns now; what is restricted is left out',
  input: z.object({ user_id: userId, content_ids: z.array(serialId).max(1_000) }),
  output: z.object({
    items: z.array(
      z.object({
        content_id: serialId,
        type: contentType,
        name: z.string(),
        expires_at: timestamp.nullable(),
      }),
    ),
  }),
});

const gameItem = z.object({ game: gameSlug, content_id: serialId });

export const checkAwardable = operation('catalog.checkAwardable', {
  summary:
    "Fail unless a game may give this away: its author's item, of this game unless that author asks",
  input: gameItem,
  output: nothing,
  errors: ['NOT_FOUND'],
});

export const awardItem = operation('catalog.awardItem', {
  summary: 'Give a user a copy in the name of a game, out of its stock, unless they have one',
  input: retryable.extend({
    ...gameItem.shape,
    user_id: userId,
    checked: z.boolean().describe('Whether `checkAwardable` passed for whoever offered it'),
  }),
  output: z.object({ ownership_id: longId, already_owned: z.boolean() }),
  errors: ['NOT_FOUND', 'CONFLICT', 'SOLD_OUT', 'IDEMPOTENCY_KEY_REUSED'],
});

const holding = z.object({ ownership_id: longId, content_id: serialId, user_id: userId });

export const ownershipBegan = event('catalog.ownership_began', {
  summary: 'A user bought, was given or traded for an item',
  payload: holding.extend({
    source: ownershipSource,
    game_id: serialId.nullable().describe('The game that it is, or that it belongs to'),
    price: z.number().nullable(),
    currency: platformCurrency.nullable(),
    buyer_id: userId.optional().describe('Who bought it, if it was bought'),
  }),
});

export const purchaseRefunded = event('catalog.purchase_refunded', {
  summary: 'A purchase was undone, and its price paid back',
  payload: z.object({
    ownership_id: longId,
    game_id: serialId.nullable(),
    price: z.number(),
    currency: platformCurrency.nullable(),
  }),
});

export const ownershipEnded = event('catalog.ownership_ended', {
  summary: 'A user no longer owns an item: it was traded, given away, refunded, deleted or ran out',
  payload: holding,
});
