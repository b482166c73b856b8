import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type EntryColumns,
  type Input,
  type lookUpEntries,
  type Output,
  type readSlice,
  type removeEntries,
  type writeScores,
} from '@playfield/contracts';
import { Clock } from '@playfield/service';
import { BoardAccess } from '../boards/board-access';
import { BoardDirectory } from '../boards/board-directory';
import type { Board } from '../boards/board.entity';
import type { Answer, LookUp } from '../engine/calls';
import { Engine } from '../engine/engine';
import { type LiveWindow, liveWindow } from '../engine/live-window';
import { readPairs } from '../engine/read-pairs';
import { writableWindow } from './writable-window';

/** A call can name a thousand boards that all have to be made and loaded first. */
const WRITE_PATIENCE_MS = 25_000;

type SliceOutput = Output<typeof readSlice>;
const NO_ENTRIES: SliceOutput = { total: 0, offset: 0, found: false, user_ids: [], scores: [] };

/** Many entries at a time, for a game's back end. */
@Injectable()
export class BulkScoresService {
  constructor(
    private readonly access: BoardAccess,
    private readonly clock: Clock,
    private readonly directory: BoardDirectory,
    private readonly engine: Engine,
  ) {}

  write(input: Input<typeof writeScores>, caller: Caller): Promise<EntryColumns> {
    const { user_ids: users, ttl_seconds: ttl } = input;
    return this.engine.serve(async () => {
      if (users.length === 0) return { ranks: [], scores: [] };
      const gameId = await this.access.managedGame(input.game, caller);
      const boards = await this.directory.findOrMake(gameId, input.boards, 'podium');
      const now = this.clock.now().getTime();
      const windows = boards.map((board) => writableWindow(board, now));
      const deadline = ttl === undefined ? 0 : now + Math.max(ttl, 0) * 1000;
      const { ranks, score, previous } = await this.engine.call(windows, {
        kind: 'write',
        operator: input.operator,
        users,
        scores: input.scores.map(String),
        deadlines: deadline ? users.map(() => deadline) : undefined,
        previous: input.with_previous || undefined,
      });
      return {
        ranks,
        scores: score ? [Number(score)] : scoresSet(input),
        previous_ranks: previous,
        deadlines: deadline ? ranks.map(() => deadline) : undefined,
      };
    }, WRITE_PATIENCE_MS);
  }

  lookUp(input: Input<typeof lookUpEntries>, caller: Caller): Promise<EntryColumns> {
    const { user_ids: users, order } = input;
    const withDeadlines = input.with_deadlines || undefined;
    return this.engine.serve(async () => {
      const gameId = await this.access.managedGame(input.game, caller);
      const boards = await this.directory.findAll(gameId, input.boards);
      const windows = boards.map((board) => this.windowOf(board));
      const present = windows.filter((window) => window !== null);
      const answer: Answer<LookUp> =
        present.length * users.length === 0
          ? { ranks: [], scores: [] }
          : await this.engine.call(present, { kind: 'lookUp', users, order, withDeadlines });
      const withGaps = (column: number[]): number[] =>
        present.length === windows.length
          ? column
          : windows.flatMap((window) =>
              window ? column.splice(0, users.length) : users.map(() => 0),
            );
      return {
        ranks: withGaps(answer.ranks),
        scores: withGaps(answer.scores.map(Number)),
        deadlines: withDeadlines && withGaps(answer.deadlines ?? []),
      };
    });
  }

  remove(input: Input<typeof removeEntries>, caller: Caller): Promise<void> {
    const { user_ids: users } = input;
    return this.engine.serve(async () => {
      const gameId = await this.access.managedGame(input.game, caller);
      const board = await this.directory.find(gameId, input.board);
      const window = board && liveWindow(board, this.clock.now().getTime());
      if (window && users.length > 0) await this.engine.call([window], { kind: 'remove', users });
    });
  }

  slice(input: Input<typeof readSlice>, caller: Caller): Promise<SliceOutput> {
    return this.engine.serve(async () => {
      const gameId = await this.access.managedGame(input.game, caller);
      const window = this.windowOf(await this.directory.find(gameId, input.board));
      if (!window) return NO_ENTRIES;
      const { size, order, percent, offset, user_id: user, above } = input;
      const slice = await this.engine.call([window], {
        kind: 'slice',
        size,
        order,
        percent,
        offset,
        user,
        score: input.score?.toString(),
        above,
        orLast: true,
      });
      const { users, scores } = readPairs(window, slice);
      const { total, found } = slice;
      return { total, offset: slice.offset ?? offset ?? 0, found, user_ids: users, scores };
    });
  }

  private windowOf(board: Board | null): LiveWindow | null {
    return board && !board.archived ? liveWindow(board, this.clock.now().getTime()) : null;
  }
}

/** A player who is named twice has the later score, on every board. */
function scoresSet({ boards, user_ids, scores }: Input<typeof writeScores>): number[] {
  let left = scores;
  if (user_ids.length > 1 && new Set(user_ids).size < user_ids.length) {
    const last = new Map(user_ids.map((user, at) => [user, scores[at]]));
    left = user_ids.map((user) => last.get(user) ?? 0);
  }
  return boards.length === 1 ? left : boards.flatMap(() => left);
}
