import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { lock, rows } from '@playfield/database';
import { DataSource, type EntityManager } from 'typeorm';
import { BoardDirectory } from '../boards/board-directory';
import { Board } from '../boards/board.entity';
import { Journal } from '../journal/journal';
import { HiddenPlayers } from '../privacy/hidden-players';
import { CallBatcher } from './call-batcher';
import { gameKeys, layoutOf } from './keys';
import type { LiveWindow } from './live-window';
import { RankStore } from './rank-store';
import { SharedWork } from './shared-work';
import { LOAD_LUA } from './upkeep.lua';

const PART_SIZE = 5_000;

interface EntryRow {
  readonly user_id: string;
  readonly score: number;
  readonly sequence: number;
  readonly deadline: number | null;
  readonly metadata: string | null;
}

/** Brings windows from Postgres into Redis: a new one, and any that Redis has lost, alike. */
@Injectable()
export class WindowLoader {
  private readonly work = new SharedWork<void>();

  constructor(
    private readonly batcher: CallBatcher,
    private readonly db: DataSource,
    private readonly directory: BoardDirectory,
    private readonly hidden: HiddenPlayers,
    private readonly journal: Journal,
    private readonly store: RankStore,
  ) {}

  /** It may find that something changed meanwhile and do nothing. The next attempt will tell. */
  async prepare(windows: readonly LiveWindow[]): Promise<void> {
    const gameId = windows[0]?.board.game_id;
    if (gameId === undefined) return;
    await this.work.run(`game ${gameId}`, () => this.prepareGame(gameId));
    for (const window of windows)
      await this.work.run(window.stamp, () => this.prepareWindow(window));
  }

  private async prepareGame(gameId: number): Promise<void> {
    const sequence = await this.journal.flush(gameId);
    await this.hidden.applyTo(gameId);
    this.batcher.trust(gameId, sequence);
  }

  private async prepareWindow(window: LiveWindow): Promise<void> {
    const { game_id, id, revision } = window.board;
    const wasLoaded = await this.isLoaded(window);
    if (!wasLoaded) await this.journal.settle(game_id);

    await this.db.transaction(async (tx) => {
      // The first lock keeps the window from closing, and the second the rules from changing.
      await lock(tx, `window:${window.id}`);
      const board = await tx.findOne(Board, { where: { id }, lock: { mode: 'for_key_share' } });
      if (board?.revision !== revision || board.open_from.getTime() >= window.end) {
        this.directory.forget(window.board);
        return;
      }
      if (!wasLoaded && !(await this.isLoaded(window))) await this.load(tx, window);
      await this.store.admit(board);
    });
  }

  private async isLoaded({ board, id }: LiveWindow): Promise<boolean> {
    const [layout] = await this.store.readState(board.game_id, `window:${id}`);
    return layout === layoutOf(board);
  }

  private async load(tx: EntityManager, { board, id, key, keys }: LiveWindow): Promise<void> {
    const attempt = randomUUID();
    await tx.query(
      `DECLARE loading CURSOR FOR
       SELECT user_id, score, sequence, deadline, metadata FROM entries
       WHERE board_id = $1 AND window_key = $2`,
      [board.id, key],
    );
    for (let first = true, last = false; !last; first = false) {
      const part = await rows<EntryRow>(tx, `FETCH ${PART_SIZE} FROM loading`);
      last = part.length < PART_SIZE;
      const entries = part.map(({ user_id, score, sequence, deadline, metadata }) => [
        user_id,
        String(score),
        sequence,
        deadline ?? 0,
        metadata ?? '',
      ]);
      const accepted = await this.store.run(
        LOAD_LUA,
        [...gameKeys(board.game_id), ...keys],
        [id, layoutOf(board), attempt, String(first), String(last), JSON.stringify(entries)],
      );
      if (!accepted) return;
    }
  }
}
