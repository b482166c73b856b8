import { Injectable } from '@nestjs/common';
import type { Payload, scoreVisibilityChanged } from '@playfield/contracts';
import { lock, onlyRow, rows } from '@playfield/database';
import { DataSource, type EntityManager } from 'typeorm';
import { gameKeys } from '../engine/keys';
import { RankStore } from '../engine/rank-store';
import { APPLY_BANS_LUA } from '../engine/upkeep.lua';

const PLAYERS_AT_ONCE = 100;

/** The banned users, whose entries are kept but not ranked. */
@Injectable()
export class HiddenPlayers {
  constructor(
    private readonly db: DataSource,
    private readonly store: RankStore,
  ) {}

  async record(tx: EntityManager, change: Payload<typeof scoreVisibilityChanged>): Promise<void> {
    // Revisions must commit in order, or a game that has applied one could miss an earlier one.
    await lock(tx, 'hidden players');
    await tx.query(
      `INSERT INTO hidden_players (user_id, hidden, version) VALUES ($1, $2, $3)
       ON CONFLICT (user_id) DO UPDATE SET (hidden, version, revision) = ($2, $3, excluded.revision)
       WHERE hidden_players.version < $3`,
      [change.user_id, change.hidden, change.version],
    );
  }

  /** For a user who has no entries any more. */
  async forget(tx: EntityManager, userId: string): Promise<void> {
    const sql = 'DELETE FROM hidden_players WHERE user_id = $1 RETURNING true';
    if ((await rows(tx, sql, [userId])).length === 0) return;
    const games = await rows<{ game_id: number }>(tx, 'SELECT game_id FROM journals');
    await Promise.all(
      games.map(({ game_id }) => this.store.redis.srem(gameKeys(game_id)[2], userId)),
    );
  }

  async latestRevision(): Promise<number> {
    const sql = 'SELECT coalesce(max(revision), 0) AS revision FROM hidden_players';
    return (await onlyRow<{ revision: number }>(this.db, sql)).revision;
  }

  /** Brings a game's ranks in Redis up to date with the bans. */
  async applyTo(gameId: number): Promise<void> {
    for (;;) {
      const [applied] = await this.store.readState(gameId, 'bans');
      if (!applied) return;
      const players = await rows<{ revision: number }>(
        this.db,
        `SELECT user_id, hidden, revision FROM hidden_players
         WHERE revision > $1 ORDER BY revision LIMIT $2`,
        [applied, PLAYERS_AT_ONCE],
      );
      const last = players.at(-1);
      if (!last) return;
      const values = [applied, last.revision, JSON.stringify(players)];
      await this.store.run(APPLY_BANS_LUA, gameKeys(gameId), values);
    }
  }
}
