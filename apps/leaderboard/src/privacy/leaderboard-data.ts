import { Injectable } from '@nestjs/common';
import { rows } from '@playfield/database';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { Board } from '../boards/board.entity';
import { windowAt } from '../boards/windows';
import { Engine } from '../engine/engine';
import { addressWindow } from '../engine/live-window';
import { JournalKeeper } from '../journal/journal-keeper';
import { HiddenPlayers } from './hidden-players';

/** The second condition is that of the index, which holds only ids that may be users'. */
const OF_USER = 'user_id = $1 AND length(user_id) = 36';

@Injectable()
export class LeaderboardData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(
    private readonly db: DataSource,
    private readonly engine: Engine,
    private readonly hidden: HiddenPlayers,
    private readonly keeper: JournalKeeper,
  ) {
    const scores = sqlSection(
      db,
      `SELECT game_id, key AS board, window_key, score, metadata::json
       FROM entries JOIN boards ON id = board_id WHERE ${OF_USER} ORDER BY board_id, window_key`,
    );
    this.sections = {
      scores: async (userId, after) => {
        if (!after) await keeper.settleAll();
        return scores(userId, after);
      },
      past_scores: sqlSection(
        db,
        `SELECT game_id, key AS board, window_key, rank, score, metadata::json
         FROM snapshot_entries JOIN snapshots ON snapshots.id = snapshot_id
         JOIN boards ON boards.id = board_id WHERE ${OF_USER} ORDER BY snapshot_id`,
      ),
      groups: sqlSection(
        db,
        `SELECT game_id, boards.key AS board, groups.key AS "group"
         FROM group_members JOIN groups ON groups.id = group_id
         JOIN boards ON boards.id = board_id WHERE user_id = $1 ORDER BY group_id`,
      ),
    };
  }

  async erase(userId: string, tx: EntityManager): Promise<void> {
    await this.keeper.settleAll();
    await this.engine.serve(() => this.removeFromRedis(userId));
    // The removals name the user too, until they have left the journal.
    await this.keeper.settleAll();
    await tx.query(`DELETE FROM entries WHERE ${OF_USER}`, [userId]);
    await tx.query(`DELETE FROM snapshot_entries WHERE ${OF_USER}`, [userId]);
    await tx.query('DELETE FROM group_members WHERE user_id = $1', [userId]);
    await this.hidden.forget(tx, userId);
  }

  private async removeFromRedis(userId: string): Promise<void> {
    const entries = await rows<{ board_id: number; window_key: string }>(
      this.db,
      `SELECT board_id, window_key FROM entries WHERE ${OF_USER}`,
      [userId],
    );
    for (const { board_id, window_key: key } of entries) {
      const board = await this.db.manager.findOneBy(Board, { id: board_id });
      if (!board || board.deleted_at) continue;
      const oldest = windowAt(board, board.open_from.getTime());
      const window = key === oldest.key ? oldest : { key, start: oldest.end, end: Infinity };
      await this.engine.call([addressWindow(board, window)], { kind: 'remove', users: [userId] });
    }
  }
}
