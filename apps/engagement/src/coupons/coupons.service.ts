import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type CouponFields,
  type CouponOffer,
  type CouponRedemption,
  fieldError,
  type Output,
  type redeemCoupon,
  type validateCoupon,
} from '@playfield/contracts';
import { lock, onlyRow, type Queryable } from '@playfield/database';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { type Definition, selectDefinitions } from '../definitions/definition';
import { OrdersService, type Win } from '../orders/orders.service';
import { prizeNamer } from '../rewards/prizes';
import type { Player } from '../tenants/tenants';
import { refusalOf, useCounter } from './uses';

const UNKNOWN = 'The game has no coupon with this code.';

interface RedemptionRow extends Omit<CouponRedemption, 'redeemed_at'> {
  readonly seq: number;
  readonly redeemed_at: Date;
}

@Injectable()
export class CouponsService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly orders: OrdersService,
  ) {}

  async offers(coupons: Definition<CouponFields>[], player: Player): Promise<CouponOffer[]> {
    const usesOf = await useCounter(this.db, coupons, player.id);
    const namesOf = await prizeNamer(
      this.db,
      player.game.id,
      coupons.map(({ body }) => body.rewards),
    );
    return coupons.map((coupon) => {
      const { code, name, description, ends_at, rewards } = coupon.body;
      const reason = refusalOf(coupon.body, usesOf(coupon), this.clock.now())?.message ?? null;
      return { code, name, description, ends_at, prizes: namesOf(rewards), valid: !reason, reason };
    });
  }

  async validate(player: Player, code: string): Promise<Output<typeof validateCoupon>> {
    const [coupon] = await this.offers(await withCode(this.db, player, code), player);
    return coupon
      ? { valid: coupon.valid, reason: coupon.reason, coupon }
      : { valid: false, reason: UNKNOWN, coupon: null };
  }

  async redeem(
    tx: EntityManager,
    player: Player,
    code: string,
  ): Promise<Output<typeof redeemCoupon>> {
    const [coupon] = await withCode(tx, player, code);
    if (!coupon) throw fieldError('NOT_FOUND', 'code', UNKNOWN);
    await lock(tx, `coupon:${coupon.seq}`);
    const [uses, now] = [(await useCounter(tx, [coupon], player.id))(coupon), this.clock.now()];
    const refusal = refusalOf(coupon.body, uses, now);
    if (refusal) throw refusal;

    const redemption = await onlyRow<RedemptionRow>(
      tx,
      `INSERT INTO redemptions (id, game_id, coupon_id, use_number, code, name, user_id, redeemed_at)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8) RETURNING *`,
      [
        randomUUID(),
        player.game.id,
        coupon.id,
        uses.total + 1,
        code,
        coupon.body.name,
        player.id,
        now,
      ],
    );
    const win: Win = {
      user_id: player.id,
      source_type: 'coupon',
      source_id: coupon.id,
      metadata: { code },
    };
    const orders = await this.orders.award(tx, player.game.id, [[win, coupon.body.rewards]]);
    return { ...presentRedemption(redemption), orders };
  }
}

export function presentRedemption({
  id,
  coupon_id,
  code,
  name,
  user_id,
  redeemed_at,
}: RedemptionRow): CouponRedemption {
  return { id, coupon_id, code, name, user_id, redeemed_at: redeemed_at.toISOString() };
}

function withCode(
  db: Queryable,
  { game }: Player,
  code: string,
): Promise<Definition<CouponFields>[]> {
  return selectDefinitions(db, game.id, 'coupon', 'code = $3', [code]);
}
