import { Injectable } from '@nestjs/common';
import { type Origin, scoreVisibilityChanged, systemCaller } from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { lockUserIfAny } from '../accounts/users';
import { type BanRow, bansInForce } from './bans-in-force';

/** A user's scores are hidden while they are banned from everything, or from playing. */
@Injectable()
export class ScoreVisibilityService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
  ) {}

  /** Call it with the user locked, after their bans have changed. */
  async update(tx: EntityManager, userId: string, origin: Origin): Promise<void> {
    const bans = await bansInForce(tx, this.clock.now(), [userId]);
    const hidden = bans.some(({ privileges }) => privileges?.includes('play') ?? true);
    const changed = await firstRow<{ version: number }>(
      tx,
      `UPDATE users SET scores_hidden = $2, scores_version = scores_version + 1
       WHERE id = $1 AND scores_hidden <> $2 RETURNING scores_version AS version`,
      [userId, hidden],
    );
    if (!changed) return;
    const payload = { user_id: userId, hidden, version: changed.version };
    await this.outbox.publish(tx, scoreVisibilityChanged, payload, origin);
  }

  @Every(1)
  async endExpiredBan(): Promise<boolean> {
    const ban = await firstRow<Pick<BanRow, 'id' | 'user_id'>>(
      this.db,
      'SELECT id, user_id FROM bans WHERE ended_at IS NULL AND expires_at <= $1 LIMIT 1',
      [this.clock.now()],
    );
    if (!ban) return false;
    await this.db.transaction(async (tx) => {
      const user = ban.user_id && (await lockUserIfAny(tx, { id: ban.user_id }));
      await tx.query('UPDATE bans SET ended_at = expires_at WHERE id = $1', [ban.id]);
      if (user) await this.update(tx, user.id, systemCaller());
    });
    return true;
  }
}
