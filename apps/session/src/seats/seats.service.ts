import { Injectable } from '@nestjs/common';
import { type EndReason, type Origin, playerLeft, systemCaller } from '@playfield/contracts';
import { lockAll, preparedRows, rows, transactionWithRetry } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Clock, Every, Settings, Vigil } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import type { Session } from './session.entity';

const KEEP_ENDED_SECONDS = 30 * 86_400;

export function lockGames(tx: EntityManager, gameIds: number[]): Promise<void> {
  return lockAll(
    tx,
    gameIds.map((id) => `game:${id}`),
  );
}

/**
 * The one way in which seats come back. A seat counts as taken until its row is ended, even past
 * its expiry, and a game's seats are taken and ended only under that game's lock.
 */
@Injectable()
export class SeatsService {
  private readonly vigil: Vigil;

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly settings: Settings,
  ) {
    this.vigil = new Vigil(clock);
  }

  /** Ends the sessions that meet an SQL condition, in `tx` or in a transaction for each game. */
  async endWhere(
    condition: string,
    values: unknown[],
    reason: EndReason,
    origin: Origin,
    tx?: EntityManager,
  ): Promise<void> {
    const held = `FROM sessions WHERE ended_at IS NULL AND (${condition})`;
    const games = await rows<{ game_id: number }>(
      tx ?? this.db,
      `SELECT DISTINCT game_id ${held} ORDER BY 1`,
      values,
    );
    for (const { game_id } of games) {
      const work = async (locking: EntityManager): Promise<void> => {
        await lockGames(locking, [game_id]);
        // The condition is read again under the row's lock: a heartbeat may have just met it.
        const found = await rows<{ user_id: string }>(
          locking,
          `SELECT user_id ${held} AND game_id = $${values.length + 1} ORDER BY id FOR UPDATE`,
          [...values, game_id],
        );
        await this.endHeld(locking, new Map(found.map(({ user_id }) => [user_id, origin])), reason);
      };
      await (tx ? work(tx) : transactionWithRetry(this.db, work));
    }
  }

  /** Ends the seats that these users hold. The games of those seats must be locked. */
  async endHeld(
    tx: EntityManager,
    causes: ReadonlyMap<string, Origin>,
    reason: EndReason,
  ): Promise<void> {
    if (causes.size === 0) return;
    const left = await preparedRows<Pick<Session, 'game_id' | 'user_id'> & { session_id: number }>(
      tx,
      `WITH ended AS (
         UPDATE sessions SET ended_at = $2, end_reason = $3
         WHERE id = ANY (ARRAY(
           SELECT id FROM sessions WHERE user_id = ANY ($1) AND ended_at IS NULL
           ORDER BY id FOR UPDATE
         ))
         RETURNING id, game_id, user_id, server_id, joined_at
       ), freed AS (
         UPDATE server_seats s
         SET taken = taken - (SELECT count(*) FROM ended WHERE server_id = s.id), used_at = $2
         WHERE id = ANY (ARRAY(SELECT server_id FROM ended))
       )
       SELECT id AS session_id, game_id, user_id FROM ended WHERE joined_at IS NOT NULL`,
      [[...causes.keys()], this.clock.now(), reason],
    );
    await this.outbox.publishAll(
      tx,
      playerLeft,
      left.map((seat) => [seat, causes.get(seat.user_id) as Origin]),
    );
  }

  @Every(1)
  async endLapsed(): Promise<void> {
    const [now, origin] = [this.clock.now(), systemCaller()];
    await this.db.query(
      `UPDATE server_seats SET joinable = false WHERE id IN (
         SELECT id FROM server_seats WHERE joinable AND alive_until <= $1 FOR UPDATE SKIP LOCKED
       )`,
      [now],
    );
    // After an outage, servers first get the time to say that they and their players are still there.
    const settled = this.vigil.keep() > this.settings.serverTimeoutSeconds;
    await this.endWhere(
      'expires_at <= $1 AND (joined_at IS NULL OR $2)',
      [now, settled],
      'expired',
      origin,
    );
    await this.endWhere(
      `server_id IN (
         SELECT id FROM server_seats WHERE taken > 0 AND (game_id IS NULL OR $2 AND alive_until <= $1)
       )`,
      [now, settled],
      'server_gone',
      origin,
    );
  }

  @Every(3_600)
  async prune(): Promise<void> {
    const before = this.clock.after(-KEEP_ENDED_SECONDS);
    await this.db.query('DELETE FROM sessions WHERE ended_at < $1', [before]);
    await this.db.query(
      'DELETE FROM server_seats WHERE taken = 0 AND greatest(used_at, alive_until) < $1',
      [before],
    );
  }
}
