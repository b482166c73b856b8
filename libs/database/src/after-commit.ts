import type { DataSource, EntityManager, QueryRunner } from 'typeorm';

const waiting = new WeakMap<QueryRunner, (() => void)[]>();
const watched = new WeakSet<DataSource>();

/** Runs `work` once the transaction has committed, and never if it does not. It must not throw. */
export function afterCommit({ queryRunner }: EntityManager, work: () => void): void {
  if (!queryRunner?.isTransactionActive) throw new Error('There is no transaction to wait for.');
  watch(queryRunner.dataSource);
  const works = waiting.get(queryRunner) ?? [];
  works.push(work);
  waiting.set(queryRunner, works);
}

function watch(dataSource: DataSource): void {
  if (watched.has(dataSource)) return;
  watched.add(dataSource);
  dataSource.subscribers.push({
    afterTransactionCommit: ({ queryRunner }) => {
      if (queryRunner.isTransactionActive) return;
      for (const work of waiting.get(queryRunner) ?? []) work();
      waiting.delete(queryRunner);
    },
  });
}
