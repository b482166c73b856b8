import type { EntityManager } from 'typeorm';

import { preparedRows } from './prepared-rows';

/** SQL for the key of the lock named `$1`. The whole database shares locks, so the role scopes it. */
export const LOCK_KEY = `hashtextextended(current_user || ':' || $1, 0)`;

/** Waits for a named lock and holds it until the transaction ends. */
export async function lock(tx: EntityManager, name: string): Promise<void> {
  await tx.query(`SELECT pg_advisory_xact_lock(${LOCK_KEY})`, [name]);
}

/** Like `lock` for several names, in an order that everyone shares so that none deadlock. */
export async function lockAll(tx: EntityManager, names: readonly string[]): Promise<void> {
  await preparedRows(
    tx,
    `SELECT count(pg_advisory_xact_lock(hashtextextended(current_user || ':' || name, 0)))
     FROM unnest($1::text[]) AS name`,
    [[...new Set(names)].sort()],
  );
}
