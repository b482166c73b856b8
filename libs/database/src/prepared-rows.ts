import type { PoolClient, QueryResultRow } from 'pg';
import { DataSource } from 'typeorm';
import type { Queryable } from './rows';

const names = new Map<string, string>();

/**
 * Like `rows`, but each connection keeps the statement and its plan. It is for hot queries that
 * take longer to plan than to run, whose text has few variants and whose best plan does not
 * depend on the values. They name their columns: a migration would change what `*` means.
 */
export async function preparedRows<Row>(
  db: Queryable,
  text: string,
  values: unknown[],
): Promise<Row[]> {
  let name = names.get(text);
  if (!name) names.set(text, (name = `statement_${names.size}`));

  const held = db instanceof DataSource ? undefined : db.queryRunner;
  const runner = held ?? (db instanceof DataSource ? db : db.dataSource).createQueryRunner();
  try {
    const client = (await runner.connect()) as PoolClient;
    return (await client.query<Row & QueryResultRow>({ name, text, values })).rows;
  } finally {
    if (!held) await runner.release();
  }
}
