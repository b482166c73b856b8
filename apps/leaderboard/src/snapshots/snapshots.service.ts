import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  fieldError,
  type Input,
  type listSnapshots,
  type Output,
} from '@playfield/contracts';
import { Between, DataSource, type FindOptionsWhere } from 'typeorm';
import { BoardAccess } from '../boards/board-access';
import type { Board } from '../boards/board.entity';
import { formatTime } from '../boards/windows';
import { Snapshot } from './snapshot.entity';
import { WindowCloser } from './window-closer';

/** Finds closed windows. One that has only just ended is closed first, so none is ever missing. */
@Injectable()
export class SnapshotsService {
  constructor(
    private readonly access: BoardAccess,
    private readonly closer: WindowCloser,
    private readonly db: DataSource,
  ) {}

  async list(
    input: Input<typeof listSnapshots>,
    caller: Caller,
  ): Promise<Output<typeof listSnapshots>> {
    const [from, to] = [new Date(input.from ?? 0), new Date(input.to ?? '9999-12-31')];
    if (input.from && input.to && from > to) {
      throw fieldError('INVALID_INPUT', 'from', 'from must not be after to.');
    }
    const board = await this.access.ranked(input, caller);
    const snapshots = await this.find(board, { ends_at: Between(from, to) }, input.limit);
    return {
      leaderboard_id: board.key,
      tenant_id: input.game,
      snapshots: snapshots.map(({ window_key, starts_at, ends_at, total_entries }) => ({
        window_key,
        snapshot_time: formatTime(ends_at),
        starts_at: formatTime(starts_at),
        total_entries,
      })),
    };
  }

  async latest(board: Board): Promise<Snapshot | undefined> {
    return (await this.find(board, {}, 1))[0];
  }

  /** After a change of time zone a key can come again, and then means the later window. */
  async ofWindow(board: Board, window_key: string): Promise<Snapshot> {
    const [snapshot] = await this.find(board, { window_key }, 1);
    if (snapshot) return snapshot;
    throw new DomainError('NOT_FOUND', `The board "${board.key}" has no window "${window_key}".`);
  }

  async takenAt(board: Board, time: string): Promise<Snapshot> {
    const [snapshot] = await this.find(board, { ends_at: new Date(time) }, 1);
    if (snapshot) return snapshot;
    throw new DomainError('NOT_FOUND', `The board "${board.key}" has no snapshot of ${time}.`);
  }

  private async find(
    board: Board,
    where: FindOptionsWhere<Snapshot>,
    take: number,
  ): Promise<Snapshot[]> {
    await this.closer.catchUp(board);
    return this.db.manager.find(Snapshot, {
      where: { ...where, board_id: board.id },
      order: { ends_at: 'DESC' },
      take,
    });
  }
}
