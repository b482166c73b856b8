import { Controller } from '@nestjs/common';
import {
  type Caller,
  fieldError,
  giveRewards,
  type Input,
  listOrders,
  listPlayerOrders,
  type RewardOrder,
  type OrderQuery,
  type Output,
  type Page,
  retryOrder,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Audit, Idempotency } from '@playfield/service';
import { DataSource } from 'typeorm';
import { vetPrizes } from '../rewards/prizes';
import { Tenants } from '../tenants/tenants';
import { OrdersService } from './orders.service';

@Controller()
export class OrdersController {
  constructor(
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly idempotency: Idempotency,
    private readonly orders: OrdersService,
    private readonly tenants: Tenants,
  ) {}

  @Handles(listPlayerOrders)
  async listOwn(query: OrderQuery, caller: Caller): Promise<Page<RewardOrder>> {
    const { game, id } = await this.tenants.player(query, caller, 'view');
    return this.orders.list(game.id, { ...query, user_id: id });
  }

  @Handles(listOrders)
  async list(query: OrderQuery, caller: Caller): Promise<Page<RewardOrder>> {
    return this.orders.list((await this.tenants.managed(query, caller)).id, query);
  }

  @Handles(giveRewards)
  async give(
    input: Input<typeof giveRewards>,
    caller: Caller,
  ): Promise<Output<typeof giveRewards>> {
    const { user_id, rewards, metadata } = input;
    const game = await this.tenants.managed(input, caller);
    if (rewards.wallet.length + rewards.reward_ids.length === 0) {
      throw fieldError('INVALID_INPUT', 'rewards', 'rewards must hold wallet or reward_ids.');
    }
    const request = { ...input, tenant_id: game.slug };
    return this.idempotency.once(giveRewards, request, caller, async (tx) => {
      await vetPrizes(tx, { game, caller }, [rewards]);
      if (caller.kind === 'user') {
        const details = { game_id: game.id, rewards };
        await this.audit.record(tx, caller, {
          action: 'order.create',
          target: ['user', user_id],
          details,
        });
      }
      const win = { user_id, source_type: 'manual', source_id: null, metadata } as const;
      return { orders: await this.orders.award(tx, game.id, [[win, rewards]]) };
    });
  }

  @Handles(retryOrder)
  async retry({ tenant_id, id }: Input<typeof retryOrder>, caller: Caller): Promise<RewardOrder> {
    const game = await this.tenants.managed({ tenant_id }, caller);
    return this.db.transaction(async (tx) => {
      await this.audit.record(tx, caller, { action: 'order.retry', target: ['order', id] });
      return this.orders.retry(tx, game.id, id);
    });
  }
}
