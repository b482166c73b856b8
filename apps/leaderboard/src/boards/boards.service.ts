import { Injectable } from '@nestjs/common';
import {
  type BoardAddress,
  boardName,
  type Caller,
  type createBoard,
  DomainError,
  hasScope,
  type Input,
  type Leaderboard,
  type listBoards,
  type Page,
  readCursor,
  toPage,
  type updateBoard,
} from '@playfield/contracts';
import { afterCommit, rows, violates } from '@playfield/database';
import { Audit, Clock } from '@playfield/service';
import { DataSource, type EntityManager, In, IsNull, MoreThan } from 'typeorm';
import { RankStore } from '../engine/rank-store';
import { Journal } from '../journal/journal';
import { WindowCloser } from '../snapshots/window-closer';
import { BoardAccess, noBoard } from './board-access';
import { BoardDirectory } from './board-directory';
import { Board } from './board.entity';
import { changeRules, definedBoard } from './board-rules';
import { DeletedGames } from './deleted-games';
import { endOf, formatTime, openWindow, resetTime, windowAt } from './windows';

/** Defines, changes and deletes boards. */
@Injectable()
export class BoardsService {
  constructor(
    private readonly access: BoardAccess,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly closer: WindowCloser,
    private readonly db: DataSource,
    private readonly deletedGames: DeletedGames,
    private readonly directory: BoardDirectory,
    private readonly journal: Journal,
    private readonly store: RankStore,
  ) {}

  async create(input: Input<typeof createBoard>, caller: Caller): Promise<Leaderboard> {
    const { game, board: key, ...rules } = input;
    const gameId = await this.access.managedGame(game, caller);
    const board = definedBoard(gameId, key, rules, this.clock.now());
    await this.db.transaction(async (tx) => {
      const [id] = await this.directory.insert(tx, gameId, [board]);
      if (!id) throw keyTaken(key);
      await this.audit.record(tx, caller, {
        action: 'board.create',
        target: ['board', id],
        details: { game, board: key },
      });
    });
    this.directory.forget(board);
    return this.present(await this.access.managed(input, caller));
  }

  async get(address: BoardAddress, caller: Caller): Promise<Leaderboard> {
    return this.present(
      hasScope(caller, 'boards:manage')
        ? await this.access.managed(address, caller)
        : await this.access.readable(address, caller),
    );
  }

  async list(input: Input<typeof listBoards>, caller: Caller): Promise<Page<Leaderboard>> {
    const boards = await this.db.manager.find(Board, {
      where: {
        game_id: await this.access.visibleGame(input.game, caller),
        visibility: In(await this.access.readableVisibilities(input.game, caller)),
        key: MoreThan(readCursor(input.cursor, boardName) ?? ''),
        deleted_at: IsNull(),
      },
      order: { key: 'ASC' },
      take: input.limit + 1,
    });
    return toPage(
      boards,
      input.limit,
      ({ key }) => key,
      (board) => this.present(board),
    );
  }

  async update(input: Input<typeof updateBoard>, caller: Caller): Promise<Leaderboard> {
    const { game, board: key, rename_to = key, ...changes } = input;
    const board = await this.access.managed({ game, board: key }, caller);
    // A window that has ended closes under the rules that it had.
    await this.closer.catchUp(board);
    return this.change(board, async (tx, before) => {
      const now = this.clock.now();
      const after = { ...changeRules(before, changes, now), key: rename_to };
      await this.store.suspend(before);
      if (isRescheduled(before, after)) await this.reschedule(tx, before, after, now);
      await tx
        .update(Board, before.id, {
          ...after,
          id: undefined,
          revision: before.revision + 1,
        } as object)
        .catch((error: unknown) => {
          throw violates(error, 'one_board_per_key') ? keyTaken(rename_to) : error;
        });
      await this.audit.record(tx, caller, {
        action: 'board.update',
        target: ['board', before.id],
        details: { game, board: key, fields: Object.keys(changes), rename_to: input.rename_to },
      });
      return this.present(after);
    });
  }

  /** It is gone at once. The `BoardSweeper` removes its rows and keys afterwards. */
  async delete(address: BoardAddress, caller: Caller): Promise<void> {
    await this.change(await this.access.managed(address, caller), async (tx, board) => {
      await this.store.suspend(board);
      await tx.update(Board, board.id, {
        deleted_at: this.clock.now(),
        revision: board.revision + 1,
      });
      await this.audit.record(tx, caller, {
        action: 'board.delete',
        target: ['board', board.id],
        details: address,
      });
    });
  }

  async deleteAllOf(tx: EntityManager, gameId: number): Promise<void> {
    const boards = await rows<Board>(
      tx,
      `WITH deleted AS (
         UPDATE boards SET deleted_at = $2, revision = revision + 1
         WHERE game_id = $1 AND deleted_at IS NULL RETURNING *
       ) TABLE deleted`,
      [gameId, this.clock.now()],
    );
    await this.deletedGames.note(tx, gameId);
    await Promise.all(boards.map((board) => this.store.suspend(board)));
    afterCommit(tx, () => boards.forEach((board) => this.directory.announceChange(board)));
  }

  private change<Result>(
    known: Board,
    work: (tx: EntityManager, board: Board) => Promise<Result>,
  ): Promise<Result> {
    return this.db.transaction(async (tx) => {
      const board = await tx.findOne(Board, {
        where: { game_id: known.game_id, key: known.key, deleted_at: IsNull() },
        lock: { mode: 'pessimistic_write' },
      });
      if (!board) throw noBoard(known.key);
      afterCommit(tx, () => this.directory.announceChange(board));
      return work(tx, board);
    });
  }

  /** Carries the open window's scores over into the window of the new schedule. */
  private async reschedule(
    tx: EntityManager,
    before: Board,
    after: Board,
    now: Date,
  ): Promise<void> {
    if (before.closes_at && before.closes_at <= now) {
      throw new DomainError('CONFLICT', "The board's window is closing. Try again in a moment.");
    }
    const moment = Math.max(now.getTime(), before.open_from.getTime());
    const [from, to] = [windowAt(before, moment), windowAt(after, moment)];
    after.open_from = new Date(moment);
    after.closes_at = endOf(to);
    if (from.key === to.key) return;

    await this.journal.settleIn(tx, before.game_id);
    await this.store.unload(before, from.key);
    await tx.query('UPDATE entries SET window_key = $3 WHERE board_id = $1 AND window_key = $2', [
      before.id,
      from.key,
      to.key,
    ]);
  }

  private present(board: Board): Leaderboard {
    const window = openWindow(board, this.clock.now().getTime());
    const { id, key, name, sort_order, operator, ties, period, time_zone } = board;
    const { visibility, writers, reward_config, archived } = board;
    return {
      ...{ id, board: key, name, sort_order, operator, ties, period, time_zone },
      starts_at: board.starts_at && formatTime(board.starts_at),
      ends_at: board.ends_at && formatTime(board.ends_at),
      ...{ visibility, writers, reward_config, archived },
      window_key: window?.key ?? null,
      next_reset_at: resetTime(window),
      expires_at: board.expires_at && formatTime(board.expires_at),
      created_at: board.created_at.toISOString(),
    };
  }
}

function keyTaken(key: string): DomainError {
  return new DomainError('CONFLICT', `There is a board "${key}" already. Change or delete it.`);
}

function isRescheduled(before: Board, after: Board): boolean {
  if (before.period !== after.period) return true;
  return after.period === 'range'
    ? Number(before.ends_at) !== Number(after.ends_at)
    : before.time_zone !== after.time_zone;
}
