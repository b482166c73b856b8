import { Injectable } from '@nestjs/common';
import { PLATFORM_EVENT } from '@playfield/contracts';
import { firstRow, lock, rows } from '@playfield/database';
import { Clock, Every } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { RuleEngine } from '../rules/rule-engine';
import { GameEventsService } from './game-events.service';

const NEW_FOR_SECONDS = 7 * 86_400;

/**
 * An account belongs to no game, and no game may learn of every account. So a game gets its
 * `registered` event when a new account first joins it, or applies one of its referral codes.
 */
@Injectable()
export class Newcomers {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly events: GameEventsService,
    private readonly rules: RuleEngine,
  ) {}

  /** The news of an account can come after its first steps, so those are caught up on. */
  async note(tx: EntityManager, userId: string, registeredAt: Date): Promise<void> {
    await lock(tx, `newcomer:${userId}`);
    await tx.query('INSERT INTO new_accounts VALUES ($1, $2) ON CONFLICT DO NOTHING', [
      userId,
      registeredAt,
    ]);
    const games = await rows<{ game_id: number }>(
      tx,
      `SELECT DISTINCT game_id FROM definitions rule WHERE event_type = 'registered' AND (
         EXISTS (SELECT FROM referrals WHERE game_id = rule.game_id AND referee_id = $1) OR
         EXISTS (SELECT FROM daily_players WHERE game_id = rule.game_id AND day >= $2 AND user_id = $1)
       )`,
      [userId, registeredAt.toISOString()],
    );
    for (const { game_id } of games) await this.greet(tx, game_id, userId);
  }

  async greet(tx: EntityManager, gameId: number, user_id: string): Promise<void> {
    await lock(tx, `newcomer:${user_id}`);
    const account = await firstRow<{ registered_at: Date }>(
      tx,
      'SELECT registered_at FROM new_accounts WHERE user_id = $1 AND registered_at > $2',
      [user_id, this.clock.after(-NEW_FOR_SECONDS)],
    );
    if (!account) return;
    const event = {
      event_id: `${PLATFORM_EVENT}registered:${user_id}`,
      event_type: 'registered',
      user_id,
      timestamp: this.clock.now().toISOString(),
      attributes: { registered_at: account.registered_at.toISOString() },
    };
    const fresh = await this.events.accept(tx, gameId, [event]);
    // Someone who plays first and enters a code later still qualifies. A campaign pays once anyway.
    if (fresh.length === 0) await this.rules.run(tx, gameId, [event], 'campaign');
  }

  @Every(3_600)
  async forgetOld(): Promise<void> {
    await this.db.query('DELETE FROM new_accounts WHERE registered_at < $1', [
      this.clock.after(-NEW_FOR_SECONDS),
    ]);
  }
}
