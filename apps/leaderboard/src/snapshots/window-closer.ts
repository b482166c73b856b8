import { Injectable } from '@nestjs/common';
import { systemCaller, windowClosed } from '@playfield/contracts';
import { afterCommit, lock, onlyRow } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Clock, Every, Log } from '@playfield/service';
import { DataSource, type EntityManager, IsNull, LessThanOrEqual } from 'typeorm';
import { BoardDirectory } from '../boards/board-directory';
import { Board } from '../boards/board.entity';
import { endOf, formatTime, openWindow, type Window, windowAt } from '../boards/windows';
import { windowId } from '../engine/keys';
import { RankStore } from '../engine/rank-store';
import { SharedWork } from '../engine/shared-work';
import { Journal } from '../journal/journal';

const BOARDS_AT_ONCE = 100;

/** Gives every window that has ended its one snapshot and its one event, the oldest first. */
@Injectable()
export class WindowCloser {
  private readonly work = new SharedWork<void>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly directory: BoardDirectory,
    private readonly journal: Journal,
    private readonly log: Log,
    private readonly outbox: Outbox,
    private readonly store: RankStore,
  ) {}

  @Every(1)
  async closeDue(): Promise<boolean> {
    const due = await this.db.manager.find(Board, {
      where: { closes_at: LessThanOrEqual(this.clock.now()), deleted_at: IsNull() },
      order: { closes_at: 'ASC' },
      take: BOARDS_AT_ONCE,
    });
    let closed = 0;
    for (const board of due) {
      await this.catchUp(board).then(
        () => closed++,
        (err: unknown) =>
          this.log.warn({ err, board_id: board.id }, 'A window is waiting to close'),
      );
    }
    return closed === BOARDS_AT_ONCE;
  }

  /** Afterwards, each of the board's windows that has ended has its snapshot. */
  async catchUp(board: Board): Promise<void> {
    if (!board.closes_at || board.closes_at > this.clock.now()) return;
    await this.work.run(String(board.id), async () => {
      while (await this.inTurn((tx) => this.closeOldest(tx, board.id)));
      this.directory.forget(board);
    });
  }

  /** Closing takes two connections, so closing many windows at once could drain the pool. */
  private inTurn(work: (tx: EntityManager) => Promise<boolean>): Promise<boolean> {
    const result = this.queue.then(() => this.db.transaction(work));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async closeOldest(tx: EntityManager, id: number): Promise<boolean> {
    // This lock leaves the board's next window free to be loaded and written to meanwhile.
    const board = await tx.findOne(Board, { where: { id }, lock: { mode: 'for_no_key_update' } });
    if (!board?.closes_at || board.closes_at > this.clock.now() || board.deleted_at) return false;

    const { closes_at: end } = board;
    const window = windowAt(board, end.getTime() - 1);
    await lock(tx, `window:${windowId(id, window.key)}`);
    await this.store.unload(board, window.key);
    await this.journal.settle(board.game_id);
    await this.takeSnapshot(tx, board, window);

    const next = openWindow({ ...board, open_from: end }, end.getTime());
    await tx.update(Board, id, { open_from: end, closes_at: endOf(next) });
    afterCommit(tx, () => this.directory.announceChange(board));
    return true;
  }

  private async takeSnapshot(tx: EntityManager, board: Board, window: Window): Promise<void> {
    const { game_id, key, reward_config } = board;
    const [start, end] = [new Date(window.start), new Date(window.end)];
    const { id } = await onlyRow<{ id: number }>(
      tx,
      `INSERT INTO snapshots (board_id, window_key, starts_at, ends_at, reward_config)
       VALUES ($1, $2, $3, $4, $5) RETURNING id`,
      [board.id, window.key, start, end, reward_config && JSON.stringify(reward_config)],
    );
    const tieBreak = board.ties === 'earlier' ? 'sequence' : `user_id ${board.sort_order}`;
    const { total_entries } = await onlyRow<{ total_entries: number }>(
      tx,
      `WITH closed AS (DELETE FROM entries WHERE board_id = $2 AND window_key = $3 RETURNING *),
            kept AS (
              INSERT INTO snapshot_entries (snapshot_id, user_id, score, metadata, rank)
              SELECT $1, user_id, score, metadata,
                     CASE WHEN hidden IS NOT TRUE THEN row_number() OVER (
                       PARTITION BY hidden IS TRUE ORDER BY score ${board.sort_order}, ${tieBreak}
                     ) END
              FROM closed LEFT JOIN hidden_players USING (user_id)
              WHERE deadline IS NULL OR deadline >= $4
              RETURNING rank
            )
       UPDATE snapshots SET total_entries = (SELECT count(rank) FROM kept) WHERE id = $1
       RETURNING total_entries`,
      [id, board.id, window.key, window.end],
    );

    if (board.archived && total_entries === 0) return;
    const times = { starts_at: formatTime(start), snapshot_time: formatTime(end) };
    await this.outbox.publish(
      tx,
      windowClosed,
      { game_id, board: key, window_key: window.key, ...times, total_entries, reward_config },
      systemCaller(),
    );
  }
}
