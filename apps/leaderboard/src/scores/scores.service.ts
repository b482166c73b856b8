import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  fieldError,
  type Input,
  type Output,
  type removeEntry,
  type setScore,
  type submitScore,
} from '@playfield/contracts';
import { Audit, Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { BoardAccess, noBoard } from '../boards/board-access';
import { BoardDirectory } from '../boards/board-directory';
import type { Board } from '../boards/board.entity';
import { Engine } from '../engine/engine';
import { liveWindow } from '../engine/live-window';
import { writableWindow } from './writable-window';

/** Single scores, under their board's own rules. */
@Injectable()
export class ScoresService {
  constructor(
    private readonly access: BoardAccess,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly directory: BoardDirectory,
    private readonly engine: Engine,
  ) {}

  submit(
    input: Input<typeof submitScore>,
    caller: Caller,
    receipt?: string,
  ): Promise<Output<typeof submitScore>> {
    const self = playerIdOf(caller);
    const user = input.user_id ?? self;
    if (!user) throw fieldError('INVALID_INPUT', 'user_id', 'user_id is required.');
    if (self && user !== self) {
      throw new DomainError('FORBIDDEN', 'A player may submit no score but their own.');
    }

    return this.engine.serve(async () => {
      const gameId = await this.access.visibleGame(input.game, caller);
      const found = await this.directory.find(gameId, input.board);
      const board = self
        ? openToPlayers(found, input.board)
        : (found ?? (await this.directory.findOrMake(gameId, [input.board], 'native'))[0]);
      if (!board) throw noBoard(input.board);

      const window = writableWindow(board, this.clock.now().getTime());
      const { ranks, score, previous } = await this.engine.call([window], {
        kind: 'write',
        operator: board.operator,
        users: [user],
        scores: [String(input.score)],
        metadata: input.metadata && [JSON.stringify(input.metadata)],
        previous: input.with_previous_rank,
        receipt,
      });
      return {
        rank: ranks[0] ?? 0,
        score: Number(score ?? input.score),
        previous_rank: previous && (previous[0] || null),
        window_key: window.key,
        next_reset_at: window.resetsAt,
      };
    });
  }

  async set(input: Input<typeof setScore>, caller: Caller): Promise<Output<typeof setScore>> {
    const { user_id, score } = input;
    const { id, rank } = await this.engine.serve(async () => {
      const board = await this.access.managed(input, caller);
      const { ranks } = await this.engine.call(
        [writableWindow(board, this.clock.now().getTime())],
        {
          kind: 'write',
          operator: 'set',
          users: [user_id],
          scores: [String(score)],
        },
      );
      return { id: board.id, rank: ranks[0] ?? 0 };
    });
    await this.db.transaction((tx) =>
      this.audit.record(tx, caller, {
        action: 'board.set_score',
        target: ['board', id],
        details: input,
      }),
    );
    return { rank };
  }

  remove(input: Input<typeof removeEntry>, caller: Caller): Promise<void> {
    return this.engine.serve(async () => {
      const board = await this.access.managed(input, caller);
      const window = liveWindow(board, this.clock.now().getTime());
      if (window) await this.engine.call([window], { kind: 'remove', users: [input.user_id] });
    });
  }
}

function playerIdOf(caller: Caller): string | undefined {
  if (caller.kind === 'user') return caller.userId;
  return caller.kind === 'player' ? caller.playerId : undefined;
}

function openToPlayers(board: Board | null, key: string): Board {
  if (board?.writers === 'players') return board;
  throw new DomainError(
    'FORBIDDEN',
    `Only the game's back end and servers may write to the board "${key}".`,
  );
}
