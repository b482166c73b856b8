import { Controller } from '@nestjs/common';
import {
  type Caller,
  type CouponFields,
  type CouponOffer,
  type CouponRedemption,
  type Input,
  listPlayerCoupons,
  listPlayerRedemptions,
  listRedemptions,
  type Output,
  type Page,
  type PlayerPage,
  redeemCoupon,
  validateCoupon,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Idempotency } from '@playfield/service';
import { DataSource } from 'typeorm';
import { definitionOf } from '../definitions/definition';
import { DefinitionsService } from '../definitions/definitions.service';
import { newestFirst } from '../lists/newest-first';
import { Tenants } from '../tenants/tenants';
import { CouponsService, presentRedemption } from './coupons.service';

const OF_GAME = 'SELECT * FROM redemptions WHERE game_id = $1';

@Controller()
export class CouponsController {
  constructor(
    private readonly coupons: CouponsService,
    private readonly db: DataSource,
    private readonly definitions: DefinitionsService,
    private readonly idempotency: Idempotency,
    private readonly tenants: Tenants,
  ) {}

  @Handles(listPlayerCoupons)
  async list(input: PlayerPage, caller: Caller): Promise<Page<CouponOffer>> {
    const player = await this.tenants.player(input, caller, 'view');
    const request = { ...input, matching: { listed: true, active: true } };
    return this.definitions.page<CouponFields, CouponOffer>(
      player.game.id,
      'coupon',
      request,
      (found) => this.coupons.offers(found, player),
    );
  }

  @Handles(validateCoupon)
  async validate(
    input: Input<typeof validateCoupon>,
    caller: Caller,
  ): Promise<Output<typeof validateCoupon>> {
    return this.coupons.validate(await this.tenants.player(input, caller, 'view'), input.code);
  }

  @Handles(redeemCoupon)
  async redeem(
    input: Input<typeof redeemCoupon>,
    caller: Caller,
  ): Promise<Output<typeof redeemCoupon>> {
    const player = await this.tenants.player(input, caller, 'play');
    const { code, idempotency_key } = input;
    const request = { player, code, idempotency_key };
    return this.idempotency.once(redeemCoupon, request, caller, (tx) =>
      this.coupons.redeem(tx, player, code),
    );
  }

  @Handles(listPlayerRedemptions)
  async history(input: PlayerPage, caller: Caller): Promise<Page<CouponRedemption>> {
    const { game, id } = await this.tenants.player(input, caller, 'view');
    return newestFirst(
      this.db,
      `${OF_GAME} AND user_id = $2`,
      [game.id, id],
      input,
      presentRedemption,
    );
  }

  @Handles(listRedemptions)
  async redemptions(
    input: Input<typeof listRedemptions>,
    caller: Caller,
  ): Promise<Page<CouponRedemption>> {
    const game = await this.tenants.managed(input, caller);
    const { id } = await definitionOf(this.db, game.id, 'coupon', input.id);
    return newestFirst(
      this.db,
      `${OF_GAME} AND coupon_id = $2`,
      [game.id, id],
      input,
      presentRedemption,
    );
  }
}
