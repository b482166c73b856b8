import {
  type DataSource,
  MigrationExecutor,
  type MigrationInterface,
  type QueryRunner,
} from 'typeorm';

export type Migration = new () => MigrationInterface & { name: string; sql: string };

/**
 * Declares a migration in plain SQL. Migrations run in the order of `writtenAt`, an ISO time.
 * They only go forward: the way back from an upgrade is a backup.
 */
export function migration(writtenAt: string, name: string, sql: string): Migration {
  return class implements MigrationInterface {
    readonly name = `${name}${Date.parse(writtenAt)}`;
    readonly sql = sql;

    async up(runner: QueryRunner): Promise<void> {
      await runner.query(sql);
    }

    down(): Promise<void> {
      return Promise.reject(new Error(`${name} cannot be undone. Restore a backup instead.`));
    }
  };
}

/** Runs what is pending, all or nothing. TypeORM takes no lock, and replicas boot together. */
export async function migrate(dataSource: DataSource): Promise<void> {
  await dataSource.transaction(async (tx) => {
    await tx.query(`SELECT pg_advisory_xact_lock(hashtextextended(current_user || ':migrate', 0))`);
    const executor = new MigrationExecutor(dataSource, tx.queryRunner);
    executor.transaction = 'none';
    await executor.executePendingMigrations();
  });
}
