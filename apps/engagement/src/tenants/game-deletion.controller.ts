import { Controller } from '@nestjs/common';
import { gameDeleted, type Payload } from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Consumes, type Delivery, EVENT_RETENTION_DAYS } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

const TABLES = [
  'definitions',
  'orders',
  'spins',
  'redemptions',
  'affiliates',
  'hierarchy_policies',
  'referral_codes',
  'referrals',
  'referred_sales',
  'commissions',
  'waiting_scores',
  'game_event_batches',
  'counted_events',
  'daily_players',
  'daily_sales',
];

@Controller()
export class GameDeletionController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Consumes(gameDeleted)
  async onDeleted({ game_id }: Payload<typeof gameDeleted>, { tx }: Delivery): Promise<void> {
    await tx.query('INSERT INTO deleted_games VALUES ($1, $2) ON CONFLICT DO NOTHING', [
      game_id,
      this.clock.now(),
    ]);
    await remove(tx, [game_id]);
  }

  /** A game's last scores and joins can arrive after the news of its deletion. */
  @Every(3_600)
  sweep(): Promise<void> {
    return this.db.transaction(async (tx) => {
      const games = await rows<{ game_id: number }>(tx, 'SELECT game_id FROM deleted_games');
      if (games.length === 0) return;
      await remove(
        tx,
        games.map(({ game_id }) => game_id),
      );
      await tx.query('DELETE FROM deleted_games WHERE deleted_at < $1', [
        this.clock.after(-EVENT_RETENTION_DAYS * 86_400),
      ]);
    });
  }
}

async function remove(tx: EntityManager, gameIds: number[]): Promise<void> {
  for (const table of TABLES)
    await tx.query(`DELETE FROM ${table} WHERE game_id = ANY ($1)`, [gameIds]);
}
