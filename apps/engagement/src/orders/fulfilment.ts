import { Injectable } from '@nestjs/common';
import { hasCode } from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Clock, Every, Log } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import type { OrderRow } from './order-row';
import { Payer } from './payer';

/** Few enough that the catalog answers them all in time, even if they are for one wallet. */
const BATCH = 25;
const LONGEST_OUTAGE_PAUSE_SECONDS = 5;
const LONGEST_PAUSE_SECONDS = 3_600;

/** A reversal waits until it is known whether its money was paid. */
const DUE = `SELECT * FROM orders WHERE status = 'pending' AND due_at <= $1 AND NOT EXISTS (
  SELECT FROM orders first WHERE first.id = orders.reverses AND first.status = 'pending'
)`;

interface Outcome extends Pick<OrderRow, 'status' | 'note'> {
  readonly due_at?: Date;
}

/**
 * Pays pending orders. An order stays locked while the catalog is asked, under a key made of its
 * id: whichever side dies, the next try finds it either unpaid or paid under that key.
 */
@Injectable()
export class Fulfilment {
  private running = false;
  private woken = false;

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly payer: Payer,
  ) {}

  /** Spares a new order the wait for the next round. */
  wake(): void {
    this.woken = true;
    if (this.running) return;
    this.running = true;
    this.drain()
      .catch((err: unknown) => this.log.warn({ err }, 'Orders wait for the next round'))
      .finally(() => (this.running = false));
  }

  @Every(1)
  async payDue(): Promise<boolean> {
    if (!(await firstRow(this.db, `${DUE} LIMIT 1`, [this.clock.now()]))) return false;
    return this.payBatch();
  }

  private async drain(): Promise<void> {
    while (this.woken) {
      this.woken = false;
      if (await this.payBatch()) this.woken = true;
    }
  }

  /** Tells whether there may be more. */
  private payBatch(): Promise<boolean> {
    return this.db.transaction(async (tx) => {
      const orders = await rows<OrderRow>(
        tx,
        `${DUE} ORDER BY due_at LIMIT $2 FOR UPDATE SKIP LOCKED`,
        [this.clock.now(), BATCH],
      );
      const unpaid = await reversalsOfUnpaid(tx, orders);
      const outcomes = await Promise.all(
        orders.map(async (order) => ({
          id: order.id,
          ...(unpaid.get(order.id) ?? (await this.attempt(order))),
        })),
      );
      await tx.query(
        `UPDATE orders SET status = o.status, note = o.note, attempts = orders.attempts + 1,
           due_at = coalesce(o.due_at, orders.due_at),
           fulfilled_at = CASE o.status WHEN 'fulfilled' THEN $2::timestamptz END
         FROM jsonb_populate_recordset(NULL::orders, $1) o WHERE orders.id = o.id`,
        [JSON.stringify(outcomes), this.clock.now()],
      );
      return orders.length === BATCH && outcomes.some(({ status }) => status !== 'pending');
    });
  }

  private async attempt(order: OrderRow): Promise<Outcome> {
    try {
      return { status: 'fulfilled', note: await this.payer.pay(order) };
    } catch (error) {
      if (hasCode(error, 'INVALID_INPUT', 'NOT_FOUND', 'FORBIDDEN', 'CONFLICT', 'SOLD_OUT')) {
        return { status: 'failed', note: error.message };
      }
      const outage = hasCode(error, 'UNAVAILABLE', 'TIMEOUT');
      const expected = outage || hasCode(error, 'INSUFFICIENT_FUNDS');
      if (!expected) this.log.error({ err: error, order: order.id }, 'An order was not paid');
      const longest = outage ? LONGEST_OUTAGE_PAUSE_SECONDS : LONGEST_PAUSE_SECONDS;
      return {
        status: 'pending',
        note: expected ? (error as Error).message : 'It could not be paid yet.',
        due_at: this.clock.after(Math.min(2 ** order.attempts / 2, longest)),
      };
    }
  }
}

/**
 * The outcomes of those reversals that have nothing to take back. It reads once they are locked:
 * a retry of the first order is then either seen here, or waits and revives its reversal.
 */
async function reversalsOfUnpaid(
  tx: EntityManager,
  orders: OrderRow[],
): Promise<Map<string, Outcome>> {
  const ids = orders.filter(({ reverses }) => reverses).map(({ id }) => id);
  if (ids.length === 0) return new Map();
  const found = await rows<Pick<OrderRow, 'id' | 'status'>>(
    tx,
    `SELECT o.id, first.status FROM orders o JOIN orders first ON first.id = o.reverses
     WHERE o.id = ANY ($1) AND first.status <> 'fulfilled'`,
    [ids],
  );
  const note = 'The commission has not been paid, so there is nothing to take back.';
  return new Map(found.map(({ id, status }) => [id, { status, note }]));
}
