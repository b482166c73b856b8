import { DomainError, type Friendship } from '@playfield/contracts';
import { firstRow, lock, type Queryable, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';

/** SQL for the rows of `friends`, `follows` or `blocks` between the users `$1` and `$2`. */
export const BETWEEN = '(user_id, target_id) IN (($1, $2), ($2, $1))';

/** Whatever changes how two users stand takes both their locks, in the order of their ids. */
export async function lockPair(tx: EntityManager, userId: string, otherId: string): Promise<void> {
  for (const id of [userId, otherId].sort()) await lock(tx, `relations:${id}`);
}

export async function friendshipOf(
  db: Queryable,
  userId: string,
  otherId: string,
): Promise<Friendship> {
  const sql = 'SELECT state FROM friendships WHERE user_id = $1 AND other_id = $2';
  return (await firstRow<{ state: Friendship }>(db, sql, [userId, otherId]))?.state ?? 'none';
}

export async function friendsOf(db: Queryable, userId: string): Promise<string[]> {
  const sql = `SELECT other_id FROM friendships WHERE user_id = $1 AND state = 'friends'`;
  return (await rows<{ other_id: string }>(db, sql, [userId])).map(({ other_id }) => other_id);
}

export async function isBlocked(db: Queryable, userId: string, otherId: string): Promise<boolean> {
  return (
    (await firstRow(db, `SELECT true FROM blocks WHERE ${BETWEEN}`, [userId, otherId])) !==
    undefined
  );
}

export async function checkNotBlocked(
  db: Queryable,
  userId: string,
  otherId: string,
): Promise<void> {
  if (await isBlocked(db, userId, otherId))
    throw new DomainError('FORBIDDEN', 'There is a block between you and this user.');
}
