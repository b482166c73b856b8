import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type EntryMetadata,
  type exportEntries,
  type importEntries,
  type Input,
  type Output,
  playerId,
  readCursor,
  toPage,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { BoardAccess } from '../boards/board-access';
import { BoardDirectory } from '../boards/board-directory';
import type { Board } from '../boards/board.entity';
import { openWindow } from '../boards/windows';
import { Engine } from '../engine/engine';
import { Journal } from '../journal/journal';
import { writableWindow } from '../scores/writable-window';
import { SnapshotsService } from '../snapshots/snapshots.service';

type Export = Output<typeof exportEntries>;

interface EntryRow {
  readonly user_id: string;
  readonly score: number;
  readonly sequence: number;
  readonly metadata: EntryMetadata | null;
  readonly deadline: number | null;
}

const position = z.tuple([z.string(), playerId]);
const VISIBLE = 'NOT EXISTS (SELECT FROM hidden_players WHERE user_id = entry.user_id AND hidden)';

/** Moves whole boards in and out. */
@Injectable()
export class TransferService {
  constructor(
    private readonly access: BoardAccess,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly directory: BoardDirectory,
    private readonly engine: Engine,
    private readonly journal: Journal,
    private readonly snapshots: SnapshotsService,
  ) {}

  import(input: Input<typeof importEntries>, caller: Caller): Promise<void> {
    const { game, board, preset, entries } = input;
    return this.engine.serve(async () => {
      const gameId = await this.access.managedGame(game, caller);
      const boards = await this.directory.findOrMake(gameId, [board], preset);
      const windows = boards.map((found) => writableWindow(found, this.clock.now().getTime()));
      await this.engine.call(windows, {
        kind: 'write',
        operator: 'set',
        quiet: true,
        users: entries.map(({ user_id }) => user_id),
        scores: entries.map(({ score }) => String(score)),
        metadata: entries.map(({ metadata }) => (metadata ? JSON.stringify(metadata) : '')),
        deadlines: entries.map(({ expires_at: at }) => (at ? deadlineAt(at) : 0)),
      });
    });
  }

  async export(input: Input<typeof exportEntries>, caller: Caller): Promise<Export> {
    const board = await this.access.managed(input, caller);
    const open = openWindow(board, this.clock.now().getTime())?.key;
    const wanted = input.window_key ?? open ?? 'range';
    // The cursor pins the window, so that a reset on the way does not mix two of them.
    const [key, after] = readCursor(input.cursor, position) ?? [wanted, ''];
    if (!input.cursor) await this.journal.settle(board.game_id);
    const entries = await (key === open
      ? this.openEntries(board, key, after, input.limit + 1)
      : this.closedEntries(board, key, after, input.limit + 1));
    return toPage(entries, input.limit, ({ user_id }) => [key, user_id], present);
  }

  private openEntries(
    board: Board,
    key: string,
    after: string,
    limit: number,
  ): Promise<EntryRow[]> {
    return rows(
      this.db,
      `SELECT user_id, score, sequence, metadata::json, deadline FROM entries AS entry
       WHERE board_id = $1 AND window_key = $2 AND user_id > $3
         AND coalesce(deadline > $4, true) AND ${VISIBLE}
       ORDER BY user_id LIMIT $5`,
      [board.id, key, after, this.clock.now().getTime(), limit],
    );
  }

  private async closedEntries(
    board: Board,
    key: string,
    after: string,
    limit: number,
  ): Promise<EntryRow[]> {
    return rows(
      this.db,
      `SELECT user_id, score, rank AS sequence, metadata::json, NULL AS deadline
       FROM snapshot_entries AS entry
       WHERE snapshot_id = $1 AND user_id > $2 AND rank IS NOT NULL AND ${VISIBLE}
       ORDER BY user_id LIMIT $3`,
      [(await this.snapshots.ofWindow(board, key)).id, after, limit],
    );
  }
}

/** The script takes 0 for no deadline, and prints at most 14 digits. */
function deadlineAt(time: string): number {
  return Math.min(Math.max(Date.parse(time), 1), 1e14 - 1);
}

function present({ deadline, ...entry }: EntryRow): Export['items'][number] {
  return { ...entry, expires_at: deadline ? new Date(deadline).toISOString() : null };
}
