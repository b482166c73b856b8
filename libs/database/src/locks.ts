import type { EntityManager } from 'typeorm';

import { preparedRows } from './prepared-rows';

/**
 * Waits for a named lock and holds it until the transaction ends. Advisory locks are shared by
 * the whole database, so the name is scoped by the service's role.
 */
export async function lock(tx: EntityManager, name: string): Promise<void> {
  await tx.query(`SELECT pg_advisory_xact_lock(hashtextextended(current_user || ':' || $1, 0))`, [
    name,
  ]);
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
