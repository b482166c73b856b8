import type { DataSource, EntityManager } from 'typeorm';

const DEADLOCK = '40P01';
const ATTEMPTS = 3;

/**
 * Runs a transaction again if Postgres ends it to break a deadlock. Locking in a fixed order
 * prevents most; waits on a unique index follow no order. `work` must do nothing outside `tx`.
 */
export async function transactionWithRetry<Result>(
  db: DataSource,
  work: (tx: EntityManager) => Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await db.transaction(work);
    } catch (error) {
      if ((error as { code?: unknown }).code !== DEADLOCK || attempt === ATTEMPTS) throw error;
    }
  }
}
