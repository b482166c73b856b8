import { Injectable } from '@nestjs/common';
import { rows } from '@playfield/database';
import { Clock, Every } from '@playfield/service';
import { DataSource, IsNull, Not } from 'typeorm';
import { RankStore } from '../engine/rank-store';
import { Journal } from '../journal/journal';
import { BoardDirectory } from './board-directory';
import { Board } from './board.entity';
import { DeletedGames } from './deleted-games';
import { windowAt } from './windows';

const BOARDS_AT_ONCE = 100;

/** Clears away deleted boards and Podium's expired seasons. It is safe to do twice at once. */
@Injectable()
export class BoardSweeper {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly deletedGames: DeletedGames,
    private readonly directory: BoardDirectory,
    private readonly journal: Journal,
    private readonly store: RankStore,
  ) {}

  @Every(5)
  async sweep(): Promise<boolean> {
    await this.db.query(
      `UPDATE boards SET deleted_at = $1, revision = revision + 1
       WHERE deleted_at IS NULL AND expires_at <= $1`,
      [this.clock.now()],
    );
    await this.deletedGames.deleteLateBoards();
    const boards = await this.db.manager.find(Board, {
      where: { deleted_at: Not(IsNull()) },
      take: BOARDS_AT_ONCE,
    });
    for (const board of boards) await this.store.suspend(board);
    // The journal may still hold their last scores, which would outlive the boards otherwise.
    for (const gameId of new Set(boards.map(({ game_id }) => game_id))) {
      await this.journal.settle(gameId);
    }
    for (const board of boards) await this.purge(board);
    await this.deletedGames.dropJournals();
    return boards.length === BOARDS_AT_ONCE;
  }

  private async purge(board: Board): Promise<void> {
    const stored = await rows<{ window_key: string }>(
      this.db,
      'SELECT DISTINCT window_key FROM entries WHERE board_id = $1',
      [board.id],
    );
    const open = [board.open_from, board.deleted_at].map((at) => windowAt(board, Number(at)).key);
    for (const key of new Set([...open, ...stored.map(({ window_key }) => window_key)])) {
      await this.store.unload(board, key);
    }
    await this.db.query(
      `WITH open AS (DELETE FROM entries WHERE board_id = $1),
            closed AS (
              DELETE FROM snapshot_entries
              WHERE snapshot_id IN (SELECT id FROM snapshots WHERE board_id = $1)
            )
       DELETE FROM boards WHERE id = $1`,
      [board.id],
    );
    this.directory.forget(board);
  }
}
