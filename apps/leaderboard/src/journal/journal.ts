import { Injectable } from '@nestjs/common';
import { rankingsChanged, scoresRecorded, systemCaller } from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Outbox, Signals } from '@playfield/messaging';
import { Log } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { gameKeys, parseWindowId } from '../engine/keys';
import { RankStore } from '../engine/rank-store';
import { READ_JOURNAL_LUA, TRIM_JOURNAL_LUA } from '../engine/upkeep.lua';
import { foldBatches } from './fold-batches';
import type { JournalRecord } from './records';
import { inMessages, type Run, runsByWindow } from './score-events';

const RECORDS_PER_READ = 250;
/** A flush that has this much to copy commits it, and goes on in another transaction. */
const READS_PER_FLUSH = 8;
const BOARDS_PER_SIGNAL = 500;

type StreamEntry = [id: string, fields: [name: string, record: string]];

interface Copied {
  readonly sequence: number;
  readonly boards: Set<string>;
  readonly more: boolean;
}

/**
 * Moves a game's writes from Redis to Postgres in two steps. A flush copies the journal as it is,
 * which is cheap enough to keep up with any load; a fold later turns the copy into entries.
 */
@Injectable()
export class Journal {
  constructor(
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly outbox: Outbox,
    private readonly signals: Signals,
    private readonly store: RankStore,
  ) {}

  /** Gives the sequence that Postgres has reached, which Redis is then known to have too. */
  async flush(gameId: number): Promise<number> {
    for (;;) {
      const { sequence, boards, more } = await this.db.transaction((tx) => this.copy(tx, gameId));
      await this.store.run(TRIM_JOURNAL_LUA, gameKeys(gameId), [sequence]);
      const changed = [...boards];
      while (changed.length > 0) {
        const some = changed.splice(0, BOARDS_PER_SIGNAL);
        this.signals.send(rankingsChanged, { game_id: gameId, boards: some });
      }
      if (!more) return sequence;
    }
  }

  fold(gameId: number): Promise<void> {
    return this.db.transaction((tx) => foldBatches(tx, gameId));
  }

  /** Afterwards, `entries` has every write that was acknowledged before. */
  async settle(gameId: number): Promise<void> {
    await this.flush(gameId);
    await this.fold(gameId);
  }

  /** The same, for one who holds a connection. It holds up the game's flushes until it commits. */
  async settleIn(tx: EntityManager, gameId: number): Promise<void> {
    while ((await this.copy(tx, gameId)).more);
    await foldBatches(tx, gameId);
  }

  /** The sequence moves in the transaction that publishes the scores, so each goes out once. */
  private async copy(tx: EntityManager, gameId: number): Promise<Copied> {
    const journal = await firstRow<{ sequence: number }>(
      tx,
      'SELECT sequence FROM journals WHERE game_id = $1 FOR UPDATE',
      [gameId],
    );
    // The game has been deleted, and reading its journal would make its keys again.
    if (!journal) return { sequence: 0, boards: new Set(), more: false };
    let { sequence } = journal;
    const records: string[] = [];
    let more = true;
    for (let reads = 0; more && reads < READS_PER_FLUSH; reads++) {
      const entries = await this.store.run<StreamEntry[] | null>(
        READ_JOURNAL_LUA,
        gameKeys(gameId),
        [sequence, RECORDS_PER_READ],
      );
      if (!entries && sequence > 0) {
        this.log.warn({ game_id: gameId }, 'Redis and Postgres differ; rebuilding from Postgres');
      }
      for (const [id, [, record]] of entries ?? []) {
        records.push(record);
        sequence = parseInt(id);
      }
      more = entries?.length === RECORDS_PER_READ;
    }
    if (records.length === 0) return { sequence, boards: new Set(), more };

    const json = `[${records.join()}]`;
    const windows = runsByWindow(JSON.parse(json) as JournalRecord[]);
    const count = [...windows.values()].flat().reduce((sum, { scores }) => sum + scores.length, 0);
    await tx.query(
      `WITH moved AS (
         UPDATE journals SET sequence = $2, score_count = score_count + $4 WHERE game_id = $1
       )
       INSERT INTO journal_batches (game_id, sequence, records) VALUES ($1, $2, $3)`,
      [gameId, sequence, json, count],
    );
    const boards = await this.publish(tx, gameId, windows);
    return { sequence, boards, more };
  }

  /** Gives the keys of the boards that changed. */
  private async publish(
    tx: EntityManager,
    gameId: number,
    windows: Map<string, Run[]>,
  ): Promise<Set<string>> {
    const boards = await rows<{ id: number; key: string }>(
      tx,
      'SELECT id, key FROM boards WHERE id = ANY ($1)',
      [[...windows.keys()].map((window) => parseWindowId(window)[0])],
    );
    const keys = new Map(boards.map(({ id, key }) => [id, key]));
    const origin = systemCaller();
    for (const [window, all] of windows) {
      const board = keys.get(parseWindowId(window)[0]);
      if (!board) continue;
      for (const runs of inMessages(all)) {
        await this.outbox.publish(tx, scoresRecorded, { game_id: gameId, board, runs }, origin);
      }
    }
    return new Set(keys.values());
  }
}
