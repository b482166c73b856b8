import { Injectable } from '@nestjs/common';
import { lock, rows } from '@playfield/database';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { gameKeys } from '../engine/keys';
import { RankStore } from '../engine/rank-store';

/** A score can still make a board while the game's keys and tokens are being revoked. */
const REMEMBERED_MS = 3_600_000;
const GAMES_AT_ONCE = 100;

/** Clears away what a deleted game has besides its boards: its journal, in Postgres and Redis. */
@Injectable()
export class DeletedGames {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly store: RankStore,
  ) {}

  async note(tx: EntityManager, gameId: number): Promise<void> {
    await tx.query(
      `INSERT INTO journals (game_id, game_deleted_at) VALUES ($1, $2)
       ON CONFLICT (game_id) DO UPDATE SET game_deleted_at = $2`,
      [gameId, this.clock.now()],
    );
  }

  async deleteLateBoards(): Promise<void> {
    await this.db.query(
      `UPDATE boards SET deleted_at = $1, revision = revision + 1
       WHERE deleted_at IS NULL
         AND game_id IN (SELECT game_id FROM journals WHERE game_deleted_at IS NOT NULL)`,
      [this.clock.now()],
    );
  }

  async dropJournals(): Promise<void> {
    const due = await rows<{ game_id: number }>(
      this.db,
      'SELECT game_id FROM journals WHERE game_deleted_at <= $1 LIMIT $2',
      [new Date(this.clock.now().getTime() - REMEMBERED_MS), GAMES_AT_ONCE],
    );
    for (const { game_id } of due) await this.db.transaction((tx) => this.dropJournal(tx, game_id));
  }

  /**
   * Only a flush makes the keys, and it holds the row meanwhile. So one that is under way ends
   * before they go, and a later one finds no row. The lock keeps a board from being made.
   */
  private async dropJournal(tx: EntityManager, gameId: number): Promise<void> {
    await lock(tx, `boards:${gameId}`);
    const dropped = await rows(
      tx,
      `WITH dropped AS (
         DELETE FROM journals
         WHERE game_id = $1 AND NOT EXISTS (SELECT FROM boards WHERE game_id = $1) RETURNING game_id
       ) TABLE dropped`,
      [gameId],
    );
    if (dropped.length > 0) await this.store.redis.unlink(...gameKeys(gameId));
  }
}
