import { Injectable } from '@nestjs/common';
import {
  dutyOf,
  type Origin,
  SERVICES,
  sweepErasedUser,
  systemCaller,
  userErased,
} from '@playfield/contracts';
import { firstRow, onlyRow } from '@playfield/database';
import { Bus, EventStream, Outbox } from '@playfield/messaging';
import { Clock, Every, Metrics } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

/** Requests that were under way at the erasure get this long to write what they will. */
const SETTLE_SECONDS = 3;
const LEASE_SECONDS = 120;
const WAIT_SECONDS = 1;
const RETRY_SECONDS = 10;

interface Erasure {
  readonly user_id: string;
  /** The next step waits until every consumer has handled the events up to this one. */
  readonly stream_mark: number | null;
  readonly swept: boolean;
}

/**
 * Sees an erasure through. The event does the work, but older events may be handled after it,
 * and all of them name the user. So once they are handled, every service is swept a second time,
 * the events are dropped from JetStream, and last goes the row that kept track.
 */
@Injectable()
export class ErasuresService {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly stream: EventStream,
    metrics: Metrics,
  ) {
    metrics.gauge('playfield_unfinished_erasures', 'Erasures still under way', 'auth', async () => {
      return (await onlyRow<{ count: number }>(db, 'SELECT count(*) FROM erasures')).count;
    });
  }

  async begin(tx: EntityManager, userId: string, origin: Origin): Promise<void> {
    await tx.query('INSERT INTO erasures (user_id, due_at) VALUES ($1, $2)', [
      userId,
      this.clock.after(SETTLE_SECONDS),
    ]);
    await this.outbox.publish(tx, userErased, { user_id: userId }, origin);
  }

  @Every(WAIT_SECONDS)
  async advanceOne(): Promise<boolean> {
    const erasure = await firstRow<Erasure>(
      this.db,
      `UPDATE erasures SET due_at = $2
       WHERE user_id = (SELECT user_id FROM erasures WHERE due_at <= $1
                        ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
       RETURNING *`,
      [this.clock.now(), this.clock.after(LEASE_SECONDS)],
    );
    if (!erasure) return false;
    try {
      await this.advance(erasure);
      return true;
    } catch (error) {
      await this.resumeLater(erasure, RETRY_SECONDS);
      throw error;
    }
  }

  private async advance(erasure: Erasure): Promise<void> {
    const { user_id, stream_mark: mark } = erasure;
    if (mark !== null && !(await this.stream.isHandledThrough(mark))) {
      await this.resumeLater(erasure, WAIT_SECONDS);
    } else if (mark !== null && erasure.swept) {
      await this.stream.discardThrough(mark);
      await this.db.query('DELETE FROM erasures WHERE user_id = $1', [user_id]);
    } else {
      const swept = mark !== null && (await this.sweep(user_id));
      const stream_mark = await this.stream.lastSequence();
      await this.resumeLater({ user_id, stream_mark, swept }, 0);
    }
  }

  private async sweep(user_id: string): Promise<boolean> {
    const caller = systemCaller();
    const answers = await Promise.all(
      SERVICES.map((service) =>
        this.bus.call(dutyOf(service, sweepErasedUser), { user_id }, caller),
      ),
    );
    return answers.every(({ clear }) => clear);
  }

  private async resumeLater(
    { user_id, stream_mark, swept }: Erasure,
    seconds: number,
  ): Promise<void> {
    await this.db.query(
      'UPDATE erasures SET stream_mark = $2, swept = $3, due_at = $4 WHERE user_id = $1',
      [user_id, stream_mark, swept, this.clock.after(seconds)],
    );
  }
}
