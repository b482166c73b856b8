import type { EntityManager } from 'typeorm';

/**
 * Waits for a named lock and holds it until the transaction ends. Advisory locks are shared by
 * the whole database, so the name is scoped by the service's role.
 */
export async function lock(tx: EntityManager, name: string): Promise<void> {
  await tx.query(`SELECT pg_advisory_xact_lock(hashtextextended(current_user || ':' || $1, 0))`, [
    name,
  ]);
}
