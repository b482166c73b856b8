import { Injectable } from '@nestjs/common';
import type { Coupon, CouponFields, GameRef } from '@playfield/contracts';
import { DataSource } from 'typeorm';
import { type Definition, presentDefinition } from '../definitions/definition';
import { type Author, DefinitionKind, type Draft } from '../definitions/definition-kind';
import { checkSchedule } from '../definitions/schedule';
import { vetPrizes } from '../rewards/prizes';
import { useCounter } from './uses';

@Injectable()
export class CouponKind extends DefinitionKind<CouponFields, Coupon> {
  readonly name = 'coupon';

  constructor(private readonly db: DataSource) {
    super();
  }

  async prepare(body: CouponFields, author: Author): Promise<Draft<CouponFields>> {
    checkSchedule(body);
    return { body, code: body.code, uses: await vetPrizes(this.db, author, [body.rewards]) };
  }

  override async present(coupons: Definition<CouponFields>[], game: GameRef): Promise<Coupon[]> {
    const usesOf = await useCounter(this.db, coupons);
    return coupons.map((coupon) => ({
      ...presentDefinition(coupon, game),
      usage_count: usesOf(coupon).total,
    }));
  }
}
