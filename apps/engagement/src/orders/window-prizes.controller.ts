import { Controller } from '@nestjs/common';
import {
  currencyPayload,
  foldPlayerId,
  getSnapshot,
  ifNotFound,
  itemPayload,
  MAX_PAGE_ENTRIES,
  type Payload,
  type RewardFields,
  windowClosed,
} from '@playfield/contracts';
import { Bus, Consumes, type Delivery } from '@playfield/messaging';
import { type Definition, definitionsById } from '../definitions/definition';
import { isPlatformMoney, money, type Prize, prizeOf } from '../rewards/prize';
import { Tenants } from '../tenants/tenants';
import { OrdersService } from './orders.service';
import { paysWindowEnding } from './prize-start';

type Item = Record<string, unknown>;

/** Pays a closed window's tiers, all in the one transaction that marks its event as handled. */
@Controller()
export class WindowPrizesController {
  constructor(
    private readonly bus: Bus,
    private readonly orders: OrdersService,
    private readonly tenants: Tenants,
  ) {}

  @Consumes(windowClosed)
  async onClosed(window: Payload<typeof windowClosed>, { tx, caller }: Delivery): Promise<void> {
    const { game_id, board, window_key, snapshot_time, total_entries, reward_config } = window;
    if (!reward_config || total_entries === 0) return;
    if (!(await paysWindowEnding(tx, snapshot_time))) return;
    const game = await this.tenants.slugOf(game_id).catch(ifNotFound);
    if (!game) return;

    const { tiers, reward_config_id } = reward_config;
    const named = tiers.flatMap(({ items }) => items.map(rewardIdOf));
    const rewards = await definitionsById<RewardFields>(tx, game_id, 'reward', named);
    for (const { rank_start, rank_end, items } of tiers) {
      const prizes = items.map((item) => readItem(item, rewards));
      const last = Math.min(rank_end, total_entries);
      for (let offset = rank_start - 1; offset < last; offset += MAX_PAGE_ENTRIES) {
        const limit = Math.min(last - offset, MAX_PAGE_ENTRIES);
        const page = { game, board, snapshot_time, offset, limit };
        const { entries } = await this.bus.call(getSnapshot, page, caller);
        const orders = entries.flatMap(({ user_id, rank, score }) =>
          prizes.map((prize) => ({
            ...prize,
            user_id: foldPlayerId(user_id),
            source_type: 'leaderboard' as const,
            source_id: board,
            metadata: { reward_config_id, window_key, rank, score },
          })),
        );
        await this.orders.place(tx, game_id, orders);
      }
    }
  }
}

function rewardIdOf(item: Item): string | null {
  const id = item['reward_id'] ?? item['reward_item_id'];
  return typeof id === 'string' ? id : null;
}

/** A board's items are free-form and nobody has vetted them, so what cannot be paid is only recorded. */
function readItem(item: Item, rewards: Map<string, Definition<RewardFields>>): Prize {
  const prize = payable(item, rewards);
  if (prize && !isPlatformMoney(prize)) return prize;
  const name = [item['name'], item['type']].find((text) => typeof text === 'string') ?? 'Prize';
  return { reward_id: null, name, reward_type: 'custom', payload: item };
}

function payable(item: Item, rewards: Map<string, Definition<RewardFields>>): Prize | undefined {
  const reward = rewards.get(rewardIdOf(item) ?? '');
  if (reward) return prizeOf(reward);
  const { data: payload } = itemPayload.safeParse(item);
  if (payload)
    return { reward_id: null, name: `Item ${payload.content_id}`, reward_type: 'item', payload };
  if (item['type'] === 'custom') return undefined;
  const currency = item['currency'] ?? item['currency_id'] ?? item['type'];
  const { data: sum } = currencyPayload.safeParse({ currency, amount: item['amount'] });
  return sum && money(sum.currency, sum.amount);
}
