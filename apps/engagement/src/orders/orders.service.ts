import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  DomainError,
  type RewardOrder,
  type OrderQuery,
  type Page,
  type Prizes,
  type SourceType,
} from '@playfield/contracts';
import { afterCommit, firstRow, rows } from '@playfield/database';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { z } from 'zod';
import { noSuch } from '../definitions/definition';
import { newestFirst } from '../lists/newest-first';
import type { Prize } from '../rewards/prize';
import { unpacker } from '../rewards/prizes';
import { Fulfilment } from './fulfilment';
import { type OrderRow, presentOrder } from './order-row';

export interface Win {
  readonly user_id: string;
  readonly source_type: SourceType;
  readonly source_id: string | null;
  readonly metadata: object;
}

export interface NewOrder extends Win, Prize {
  readonly reverses?: string;
}

/** Every win becomes an order, in the transaction that decides it. `Fulfilment` pays it later. */
@Injectable()
export class OrdersService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly fulfilment: Fulfilment,
  ) {}

  /** Gives the orders as they were listed. A custom reward is fulfilled by being on record. */
  async place(tx: EntityManager, gameId: number, orders: NewOrder[]): Promise<RewardOrder[]> {
    if (orders.length === 0) return [];
    const placed = await rows<OrderRow>(
      tx,
      `INSERT INTO orders (game_id, id, user_id, source_type, source_id, reward_id, name, reward_type,
         payload, metadata, reverses, status, due_at, created_at, fulfilled_at)
       SELECT $1, id, user_id, source_type, source_id, reward_id, name, reward_type,
         payload, metadata, reverses, CASE reward_type WHEN 'custom' THEN 'fulfilled' ELSE 'pending' END,
         $3, $3, CASE reward_type WHEN 'custom' THEN $3::timestamptz END
       FROM jsonb_populate_recordset(NULL::orders, $2) RETURNING *`,
      [
        gameId,
        JSON.stringify(orders.map((order) => ({ ...order, id: randomUUID() }))),
        this.clock.now(),
      ],
    );
    afterCommit(tx, () => this.fulfilment.wake());
    return placed.map(presentOrder);
  }

  async award(tx: EntityManager, gameId: number, wins: [Win, Prizes][]): Promise<RewardOrder[]> {
    const unpack = await unpacker(
      tx,
      gameId,
      wins.map(([, prizes]) => prizes),
    );
    const orders = wins.flatMap(([win, prizes]) =>
      unpack(prizes).map((prize) => ({ ...win, ...prize })),
    );
    return this.place(tx, gameId, orders);
  }

  list(gameId: number, query: OrderQuery): Promise<Page<RewardOrder>> {
    return newestFirst(
      this.db,
      `SELECT * FROM orders WHERE game_id = $1 AND ($2::text IS NULL OR user_id = $2)
         AND ($3::text IS NULL OR source_type = $3) AND ($4::text IS NULL OR status = $4)`,
      [gameId, query.user_id, query.source_type, query.status],
      query,
      presentOrder,
    );
  }

  async retry(tx: EntityManager, gameId: number, id: string): Promise<RewardOrder> {
    const order = await firstRow<OrderRow>(
      tx,
      'SELECT * FROM orders WHERE game_id = $1 AND id = $2 FOR UPDATE',
      [gameId, z.uuid().safeParse(id).data],
    );
    if (!order) throw noSuch('order', id);
    if (order.status === 'fulfilled') throw new DomainError('CONFLICT', 'This order is fulfilled.');
    // A refunded commission that is paid after all has to be taken back after all.
    await tx.query(
      `UPDATE orders SET status = 'pending', note = NULL, attempts = 0, due_at = $2
       WHERE (id = $1 OR reverses = $1) AND status <> 'fulfilled'`,
      [id, this.clock.now()],
    );
    afterCommit(tx, () => this.fulfilment.wake());
    return presentOrder({ ...order, status: 'pending', note: null });
  }
}
