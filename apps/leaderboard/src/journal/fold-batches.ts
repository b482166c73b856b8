import { firstRow, lock, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import { parseWindowId } from '../engine/keys';
import type { JournalRecord, Put, Removal } from './records';

/** About how many changed entries are held in memory before they are written. */
const MAX_HELD = 250_000;
const ROWS_PER_STATEMENT = 10_000;

type Changes = Map<string, Put | Removal>;

/**
 * Turns a game's stored journal into rows of `entries`. Only an entry's last change is written,
 * so the work grows with the number of players rather than with the number of scores.
 */
export async function foldBatches(tx: EntityManager, gameId: number): Promise<void> {
  await lock(tx, `fold:${gameId}`);
  const batches = await rows<{ sequence: number }>(
    tx,
    'SELECT sequence FROM journal_batches WHERE game_id = $1 ORDER BY sequence',
    [gameId],
  );
  const windows = new Map<string, Changes>();
  for (const { sequence } of batches) {
    const batch = await firstRow<{ records: string }>(
      tx,
      'DELETE FROM journal_batches WHERE game_id = $1 AND sequence = $2 RETURNING records',
      [gameId, sequence],
    );
    collect(JSON.parse(batch?.records ?? '[]') as JournalRecord[], windows);
    const held = [...windows.values()].reduce((sum, { size }) => sum + size, 0);
    if (held > MAX_HELD) await write(tx, windows);
  }
  await write(tx, windows);
}

function collect(records: JournalRecord[], windows: Map<string, Changes>): void {
  for (const [, changes] of records) {
    for (const change of changes) {
      let latest = windows.get(change[0]);
      if (!latest) windows.set(change[0], (latest = new Map() as Changes));
      latest.set(change[1], change);
    }
  }
}

async function write(tx: EntityManager, windows: Map<string, Changes>): Promise<void> {
  for (const [window, latest] of windows) {
    const address = parseWindowId(window);
    const changes = [...latest.values()];
    for (let at = 0; at < changes.length; at += ROWS_PER_STATEMENT) {
      const part = changes.slice(at, at + ROWS_PER_STATEMENT);
      await upsert(
        tx,
        address,
        part.filter((change) => change.length !== 2),
      );
      await remove(
        tx,
        address,
        part.filter((change) => change.length === 2),
      );
    }
  }
  windows.clear();
}

async function upsert(tx: EntityManager, address: unknown[], puts: Put[]): Promise<void> {
  if (puts.length === 0) return;
  await tx.query(
    `INSERT INTO entries (board_id, window_key, user_id, score, sequence, deadline, metadata)
     SELECT $1, $2, user_id, score, sequence, nullif(deadline, 0), nullif(metadata, '')
     FROM unnest($3::text[], $4::float8[], $5::bigint[], $6::bigint[], $7::text[])
       AS put (user_id, score, sequence, deadline, metadata)
     ORDER BY user_id COLLATE "C"
     ON CONFLICT (board_id, window_key, user_id) DO UPDATE
     SET (score, sequence, deadline, metadata) =
       (excluded.score, excluded.sequence, excluded.deadline, excluded.metadata)`,
    [...address, ...[1, 2, 3, 4, 5].map((column) => puts.map((put) => put[column]))],
  );
}

async function remove(tx: EntityManager, address: unknown[], removals: Removal[]): Promise<void> {
  if (removals.length === 0) return;
  await tx.query(
    'DELETE FROM entries WHERE board_id = $1 AND window_key = $2 AND user_id = ANY ($3)',
    [...address, removals.map(([, user]) => user)],
  );
}
