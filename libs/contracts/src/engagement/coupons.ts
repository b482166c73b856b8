import { z } from 'zod';
import { playerId, serialId, timestamp } from '../core/fields';
import { retryable } from '../core/money';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { definitionAddress, definitionOperations, schedule, stored, titled } from './definitions';
import { rewardOrder } from './orders';
import { chosenCode, typedCode } from './referrals';
import { prizeNames, prizes } from './rewards';
import { playerPage, tenantPlayer } from './tenant';

const fields = titled.extend({
  code: chosenCode,
  rewards: prizes,
  usage_limit: serialId.nullable().default(null).describe('For all players together'),
  per_user_limit: serialId.nullable().default(1),
  listed: z.boolean().default(false).describe('Whether players see it without knowing its code'),
  ...schedule.shape,
});
export type CouponFields = z.output<typeof fields>;

const coupon = fields.extend({ ...stored.shape, usage_count: z.int() }).meta({ id: 'Coupon' });
export type Coupon = z.output<typeof coupon>;

export const couponOperations = definitionOperations({
  name: 'Coupon',
  noun: 'a coupon',
  fields,
  view: coupon,
});

const offer = fields
  .pick({ name: true, description: true, ends_at: true })
  .extend({
    code: z.string(),
    prizes: prizeNames,
    valid: z.boolean().describe('Whether the player can redeem it now'),
    reason: z.string().nullable().describe('Why not'),
  })
  .meta({ id: 'CouponOffer' });
export type CouponOffer = z.output<typeof offer>;

const presented = tenantPlayer.extend({ code: typedCode });

export const listPlayerCoupons = operation('engagement.listPlayerCoupons', {
  summary: 'List the coupons that a game shows its players, and whether one can redeem each',
  input: playerPage,
  output: page(offer),
  errors: ['NOT_FOUND'],
});

export const validateCoupon = operation('engagement.validateCoupon', {
  summary: 'Tell whether a player could redeem a code, without using it',
  input: presented,
  output: z.object({ valid: z.boolean(), reason: z.string().nullable(), coupon: offer.nullable() }),
  errors: ['NOT_FOUND'],
});

const redemption = z
  .object({
    id: z.uuid(),
    coupon_id: z.string(),
    code: z.string(),
    name: z.string(),
    user_id: playerId.nullable().describe('Null once the account is erased'),
    redeemed_at: timestamp,
  })
  .meta({ id: 'CouponRedemption' });
export type CouponRedemption = z.output<typeof redemption>;

export const redeemCoupon = operation('engagement.redeemCoupon', {
  summary: "Use a coupon's code, and win its rewards",
  input: retryable.extend(presented.shape),
  output: redemption.extend({ orders: z.array(rewardOrder) }),
  errors: ['NOT_FOUND', 'NOT_ACTIVE', 'LIMIT_REACHED', 'IDEMPOTENCY_KEY_REUSED'],
});

export const listPlayerRedemptions = operation('engagement.listPlayerRedemptions', {
  summary: 'List the coupons that a player has redeemed, the newest first',
  input: playerPage,
  output: page(redemption),
  errors: ['NOT_FOUND'],
});

export const listRedemptions = operation('engagement.listRedemptions', {
  summary: 'List who has redeemed a coupon, the newest first',
  input: pageRequest.extend(definitionAddress.shape),
  output: page(redemption),
  errors: ['NOT_FOUND'],
});
