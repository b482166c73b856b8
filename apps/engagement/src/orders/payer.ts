import { Injectable } from '@nestjs/common';
import {
  type Arguments,
  awardItem,
  type Caller,
  chargeGameMoney,
  chargeMoney,
  currencyPayload,
  defineCurrency,
  DomainError,
  grantGameMoney,
  grantMoney,
  hasCode,
  itemPayload,
  platformCurrency,
  systemCaller,
  userId,
  validate,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { Tenants } from '../tenants/tenants';
import type { OrderRow } from './order-row';

/** Turns an order into a call to the catalog. The same order always makes the same call. */
@Injectable()
export class Payer {
  constructor(
    private readonly bus: Bus,
    private readonly tenants: Tenants,
  ) {}

  /** Gives a note for the order, if there is something to say. */
  async pay(order: OrderRow): Promise<string | null> {
    const caller = systemCaller();
    const game = await this.tenants.slugOf(order.game_id);
    const to = { user_id: order.user_id, idempotency_key: `order:${order.id}` };
    if (order.reward_type === 'item') {
      checkHasAccount(order);
      // Only a board's tier names an item without a reward, and nobody has vetted that.
      const checked = order.reward_id !== null;
      const item = { ...to, game, checked, ...validate(itemPayload, order.payload) };
      const { already_owned } = await this.bus.call(awardItem, item, caller);
      return already_owned ? 'The player owned this already.' : null;
    }

    const memo = `${order.source_type}: order ${order.id}`;
    const movement = { ...to, ...validate(currencyPayload, order.payload), memo };
    const currency = platformCurrency.safeParse(movement.currency).data;
    if (currency) {
      checkHasAccount(order);
      await this.bus.call(
        order.reverses ? chargeMoney : grantMoney,
        { ...movement, currency },
        caller,
      );
    } else if (order.reverses) await this.bus.call(chargeGameMoney, { ...movement, game }, caller);
    else await this.grantInGame({ ...movement, game }, caller);
    return null;
  }

  /** The first reward in a currency defines it. */
  private async grantInGame(
    grant: Arguments<typeof grantGameMoney>,
    caller: Caller,
  ): Promise<void> {
    try {
      await this.bus.call(grantGameMoney, grant, caller);
    } catch (error) {
      if (!hasCode(error, 'NOT_FOUND')) throw error;
      const { game, currency: code } = grant;
      await this.bus.call(defineCurrency, { game, code, name: code }, caller);
      await this.bus.call(grantGameMoney, grant, caller);
    }
  }
}

function checkHasAccount({ user_id }: OrderRow): void {
  if (userId.safeParse(user_id).success) return;
  throw new DomainError(
    'NOT_FOUND',
    "Items and the platform's currencies go only to players with an account on the platform.",
  );
}
