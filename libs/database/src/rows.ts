import type { DataSource, EntityManager } from 'typeorm';

export type Queryable = DataSource | EntityManager;

/** Runs SQL and gives its rows, also for UPDATE and DELETE, which TypeORM wraps in a pair. */
export async function rows<Row>(
  db: Queryable,
  sql: string,
  values: unknown[] = [],
): Promise<Row[]> {
  const result: Row[] | [Row[], number] = await db.query(sql, values);
  return Array.isArray(result[0]) ? result[0] : (result as Row[]);
}

export async function firstRow<Row>(
  db: Queryable,
  sql: string,
  values: unknown[] = [],
): Promise<Row | undefined> {
  return (await rows<Row>(db, sql, values))[0];
}

/** For SQL that always gives a row, such as an aggregate or a plain INSERT … RETURNING. */
export async function onlyRow<Row>(
  db: Queryable,
  sql: string,
  values: unknown[] = [],
): Promise<Row> {
  const row = await firstRow<Row>(db, sql, values);
  if (row === undefined) throw new Error(`No row came back from: ${sql}`);
  return row;
}

export type WithIsoTimes<Row> = { [Key in keyof Row]: Row[Key] extends Date ? string : Row[Key] };

/** A row as the wire carries it. */
export function withIsoTimes<Row extends object>(row: Row): WithIsoTimes<Row> {
  return Object.fromEntries(
    Object.entries(row).map(([key, value]) => [
      key,
      value instanceof Date ? value.toISOString() : value,
    ]),
  ) as WithIsoTimes<Row>;
}
