import { firstRow, lock, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import { parseWindowId } from '../engine/keys';
import { type Details, type JournalRecord, type Score, UNCHANGED } from './records';

/** About how many changed entries are held in memory before they are written. */
const MAX_HELD = 250_000;
const ROWS_PER_STATEMENT = 10_000;

interface Put {
  readonly score: Score | undefined;
  readonly time: number;
  readonly sequence: number;
  readonly details: Details | undefined;
}
/** Each player's last change, which is null for a removal. */
type Changes = Map<string, Put | null>;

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
  for (const [time, changes] of records) {
    for (const change of changes) {
      const latest = windows.get(change.window) ?? (new Map() as Changes);
      windows.set(change.window, latest);
      if ('removed' in change) {
        latest.set(change.removed, null);
        continue;
      }
      const { users, scores, first, details } = change;
      users.forEach((user, at) => {
        const given = details?.[at];
        if (given === UNCHANGED) return;
        const sequence = given?.[0] ?? first + at;
        const before = given && latest.get(user);
        const reached = before?.sequence === sequence ? before.time : time;
        latest.set(user, { score: scores[at], time: reached, sequence, details: given });
      });
    }
  }
}

async function write(tx: EntityManager, windows: Map<string, Changes>): Promise<void> {
  for (const [window, latest] of windows) {
    const address = parseWindowId(window);
    // In the order of the index, so that each of its pages is visited once.
    const users = [...latest.keys()].sort();
    for (let at = 0; at < users.length; at += ROWS_PER_STATEMENT) {
      const part = users.slice(at, at + ROWS_PER_STATEMENT);
      await upsert(tx, address, part, latest);
      await remove(
        tx,
        address,
        part.filter((user) => !latest.get(user)),
      );
    }
  }
  windows.clear();
}

async function upsert(
  tx: EntityManager,
  address: unknown[],
  players: string[],
  latest: Changes,
): Promise<void> {
  const users = players.filter((user) => latest.get(user));
  if (users.length === 0) return;
  const puts = users.map((user) => latest.get(user) as Put);
  // Written as arrays by hand: the driver would quote every number.
  const numbers = (column: (put: Put) => Score | undefined): string =>
    `{${puts.map(column).join()}}`;
  const hasDetails = puts.some(({ details }) => details);
  await tx.query(
    `INSERT INTO entries AS entry
       (board_id, window_key, user_id, score, sequence, reached_at, deadline, metadata)
     SELECT $1, $2, user_id, score, sequence, reached_at, nullif(deadline, 0), nullif(metadata, '')
     FROM unnest($3::text[], $4::float8[], $5::bigint[], $6::bigint[], $7::bigint[], $8::text[])
       AS put (user_id, score, sequence, reached_at, deadline, metadata)
     ON CONFLICT (board_id, window_key, user_id) DO UPDATE
     SET (score, sequence, deadline, metadata) =
         (excluded.score, excluded.sequence, excluded.deadline, excluded.metadata),
       reached_at =
         CASE WHEN entry.sequence = excluded.sequence THEN entry.reached_at ELSE excluded.reached_at END`,
    [
      ...address,
      users,
      numbers(({ score }) => score),
      numbers(({ sequence }) => sequence),
      numbers(({ time }) => time),
      hasDetails ? numbers(({ details }) => details?.[1] ?? 0) : [],
      hasDetails ? puts.map(({ details }) => details?.[2] ?? '') : [],
    ],
  );
}

async function remove(tx: EntityManager, address: unknown[], users: string[]): Promise<void> {
  if (users.length === 0) return;
  await tx.query(
    'DELETE FROM entries WHERE board_id = $1 AND window_key = $2 AND user_id = ANY ($3)',
    [...address, users],
  );
}
