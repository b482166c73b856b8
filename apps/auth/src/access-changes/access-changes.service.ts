import { Injectable } from '@nestjs/common';
import {
  type AccessChange,
  accessChanged,
  type Input,
  type listAccessChanges,
  type LoggedChange,
  type Output,
} from '@playfield/contracts';
import { afterCommit, onlyRow, rows } from '@playfield/database';
import { Signals } from '@playfield/messaging';
import { Clock, Every, fittingPage, LONGEST_TOKEN_SECONDS } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

const PAGE_SIZE = 5_000;
/** A gateway's clock may be behind ours, and so still take a token that we know has expired. */
const CLOCK_SKEW_SECONDS = 300;

/** The log of revocations and bans that every gateway keeps a copy of. */
@Injectable()
export class AccessChangesService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly signals: Signals,
  ) {}

  /** By default, a change matters until every token that exists now has expired. */
  async record(
    tx: EntityManager,
    change: AccessChange,
    mattersUntil: Date | 'infinity' = this.clock.after(LONGEST_TOKEN_SECONDS),
  ): Promise<void> {
    if (change.kind === 'ban_lifted') {
      await tx.query('DELETE FROM access_changes WHERE ban_id = $1', [change.ban_id]);
    }
    const { id } = await onlyRow<{ id: number }>(
      tx,
      `INSERT INTO access_changes (change, user_id, ban_id, matters_until)
       VALUES ($1, $2, $3, $4) RETURNING id`,
      [
        change,
        'user_id' in change ? change.user_id : null,
        change.kind === 'ban' ? change.ban_id : null,
        mattersUntil,
      ],
    );
    afterCommit(tx, () => this.signals.send(accessChanged, { id, change }));
  }

  /** `userId` is null for a change to a role or a privilege itself. */
  privilegesChanged(tx: EntityManager, userId: string | null): Promise<void> {
    const at = this.clock.now().getTime();
    return this.record(tx, { kind: 'privileges_changed', user_id: userId, at });
  }

  /**
   * Ids do not commit in order, so "what is new" goes by transaction instead: the horizon is the
   * oldest one that may still be open. A change can be listed twice, but never missed.
   */
  async list({
    since,
    after,
  }: Input<typeof listAccessChanges>): Promise<Output<typeof listAccessChanges>> {
    const { horizon } = await onlyRow<{ horizon: string }>(
      this.db,
      'SELECT pg_snapshot_xmin(pg_current_snapshot())::text AS horizon',
    );
    const found = await rows<LoggedChange>(
      this.db,
      `SELECT id, change FROM access_changes
       WHERE written_by >= $1 AND id > $2 AND matters_until > $3 ORDER BY id LIMIT $4`,
      [since, after, this.clock.after(-CLOCK_SKEW_SECONDS), PAGE_SIZE + 1],
    );
    const items = fittingPage(found.slice(0, PAGE_SIZE));
    return { items, more: items.length < found.length, horizon };
  }

  @Every(3_600)
  async prune(): Promise<void> {
    await this.db.query('DELETE FROM access_changes WHERE matters_until < $1', [
      this.clock.after(-CLOCK_SKEW_SECONDS),
    ]);
  }
}
