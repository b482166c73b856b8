import {
  DomainError,
  type Query,
  QUERY_TIMEOUT_MS,
  type QueryResult,
  type QueryRow,
  type ServiceName,
  type ViewOf,
} from '@playfield/contracts';
import type { DataSource } from 'typeorm';
import { Parameters } from '../parameters';
import { rows } from '../rows';
import { ownersOf, QuerySql, type ViewSql } from './query-sql';

const MAX_REPLY_BYTES = 700_000;
const QUERY_CANCELED = '57014';
/** Nested filters look so costly to the planner that compiling them would outlast running them. */
const SETTINGS = [`statement_timeout = ${QUERY_TIMEOUT_MS}`, 'jit = off'];
/** Postgres plans for the average owner, who has few rows, and would sort all of one who has many. */
const IN_INDEX_ORDER = ['enable_sort = off', 'enable_bitmapscan = off'];

export type Views<Service extends ServiceName> = Readonly<Record<ViewOf<Service>, ViewSql>>;

/** A service's views, which bind their own values through `parameters`. */
export type ViewsOf = (parameters: Parameters) => Readonly<Record<string, ViewSql>>;

export async function runQuery(db: DataSource, query: Query, views: ViewsOf): Promise<QueryResult> {
  return fitted(await queryRows(db, query, views));
}

export async function queryRows<Row extends object>(
  db: DataSource,
  query: Query,
  views: ViewsOf,
): Promise<Row[]> {
  const parameters = new Parameters();
  const sql = new QuerySql(views(parameters), parameters).statement(query);
  const settings = ownersOf(query) ? [...SETTINGS, ...IN_INDEX_ORDER] : SETTINGS;
  try {
    return await db.transaction(async (tx) => {
      await tx.query(settings.map((setting) => `SET LOCAL ${setting};`).join(''));
      return rows<Row>(tx, sql, parameters.values);
    });
  } catch (error) {
    if ((error as { code?: unknown }).code !== QUERY_CANCELED) throw error;
    const message = `The query ran for over ${QUERY_TIMEOUT_MS / 1000} s. Narrow or simplify its filters.`;
    throw new DomainError('INVALID_INPUT', message);
  }
}

function fitted(found: object[]): QueryResult {
  const kept: QueryRow[] = [];
  let bytes = 0;
  for (const row of found) {
    const json = JSON.stringify(row);
    bytes += Buffer.byteLength(json);
    if (bytes > MAX_REPLY_BYTES) break;
    kept.push(JSON.parse(json) as QueryRow);
  }
  return { rows: kept, cut: kept.length < found.length };
}
