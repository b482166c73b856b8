import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type Allowance,
  DomainError,
  type Input,
  type listSpins,
  type Output,
  type RewardFields,
  type Segment,
  type Spin,
  type spinWheel,
  type Wheel,
  type WheelFields,
} from '@playfield/contracts';
import { lock, onlyRow, type Queryable, rows } from '@playfield/database';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { definitionOf } from '../definitions/definition';
import { whyClosed } from '../definitions/schedule';
import { OrdersService } from '../orders/orders.service';
import { prizeOf } from '../rewards/prize';
import { presentReward } from '../rewards/reward.kind';
import type { Player } from '../tenants/tenants';
import { allowanceOf, countsSince, UNUSED, type Usage } from './allowance';
import { draw } from './draw';

type SpinResult = Output<typeof spinWheel>;

@Injectable()
export class SpinsService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly orders: OrdersService,
  ) {}

  async spin(tx: EntityManager, player: Player, wheelId: string): Promise<SpinResult> {
    // The time is read under the lock, so that a player's spins are in order.
    await lock(tx, `spin:${wheelId}:${player.id}`);
    const now = this.clock.now();
    const { body: wheel } = await definitionOf<WheelFields>(tx, player.game.id, 'wheel', wheelId);
    const usage =
      (await usages(tx, player, [{ ...wheel, id: wheelId }], now)).get(wheelId) ?? UNUSED;
    checkMaySpin(wheel, allowanceOf(wheel, usage, now), now);

    const { segments } = wheel.config;
    const segment_index = draw(segments.map(({ probability }) => probability));
    const segment = segments[segment_index] as Segment;
    const spin_id = randomUUID();
    const won = await this.win(tx, player, wheelId, segment, { spin_id, segment_index });
    await tx.query(
      `INSERT INTO spins (id, game_id, user_id, wheel_id, result_index, label, reward_id, order_id, spun_at)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)`,
      [
        spin_id,
        player.game.id,
        player.id,
        wheelId,
        segment_index,
        segment.label,
        segment.reward_id,
        won.order_id,
        now,
      ],
    );
    const allowance = allowanceOf(wheel, { spins: usage.spins + 1, last_at: now }, now);
    return { spin_id, user_id: player.id, segment_index, segment, ...won, allowance };
  }

  async withAllowances(wheels: Wheel[], player: Player): Promise<Wheel[]> {
    const now = this.clock.now();
    const used = await usages(this.db, player, wheels, now);
    return wheels.map((wheel) => ({
      ...wheel,
      allowance: allowanceOf(wheel, used.get(wheel.id) ?? UNUSED, now),
    }));
  }

  async history(
    player: Player,
    { wheel_id, limit, offset }: Input<typeof listSpins>,
  ): Promise<Output<typeof listSpins>> {
    const own =
      'FROM spins WHERE user_id = $1 AND game_id = $2 AND ($3::text IS NULL OR wheel_id = $3)';
    const values = [player.id, player.game.id, wheel_id];
    const spins = await rows<Omit<Spin, 'spun_at'> & { spun_at: Date }>(
      this.db,
      `SELECT id, wheel_id, result_index, label, reward_id, reward_id AS reward_item_id, order_id, spun_at
       ${own} ORDER BY seq DESC LIMIT $4 OFFSET $5`,
      [...values, limit, offset],
    );
    const { total } = await onlyRow<{ total: number }>(
      this.db,
      `SELECT count(*) AS total ${own}`,
      values,
    );
    return {
      spins: spins.map((spin) => ({ ...spin, spun_at: spin.spun_at.toISOString() })),
      total,
    };
  }

  private async win(
    tx: EntityManager,
    { game, id: user_id }: Player,
    source_id: string,
    { reward_id }: Segment,
    metadata: object,
  ): Promise<Pick<SpinResult, 'reward_item' | 'order_id'>> {
    if (reward_id === null) return { reward_item: null, order_id: null };
    const reward = await definitionOf<RewardFields>(tx, game.id, 'reward', reward_id);
    const [order] = await this.orders.place(tx, game.id, [
      { ...prizeOf(reward), user_id, source_type: 'wheel', source_id, metadata },
    ]);
    return { reward_item: presentReward(reward, game), order_id: order?.id ?? null };
  }
}

async function usages(
  db: Queryable,
  player: Player,
  wheels: Pick<Wheel, 'id' | 'config'>[],
  now: Date,
): Promise<Map<string, Usage>> {
  const found = await rows<Usage & { id: string }>(
    db,
    `SELECT wheel.id, used.* FROM unnest($3::text[], $4::timestamptz[]) AS wheel (id, since), LATERAL (
       SELECT count(*) AS spins, max(spun_at) AS last_at FROM spins
       WHERE user_id = $1 AND game_id = $2 AND wheel_id = wheel.id AND spun_at >= since
     ) used`,
    [
      player.id,
      player.game.id,
      wheels.map(({ id }) => id),
      wheels.map(({ config }) => countsSince(config, now)),
    ],
  );
  return new Map(found.map((usage) => [usage.id, usage]));
}

function checkMaySpin({ active, config }: WheelFields, allowance: Allowance, now: Date): void {
  if (allowance.can_spin) return;
  const { next_spin_at } = allowance;
  const closed = whyClosed({ ...config, active }, now);
  if (closed) throw new DomainError('NOT_ACTIVE', `This wheel ${closed}.`, { next_spin_at });
  const next = next_spin_at ? `The next spin is allowed at ${next_spin_at}.` : 'No spins are left.';
  throw new DomainError('LIMIT_REACHED', `The wheel's frequency limit is reached. ${next}`, {
    next_spin_at,
  });
}
