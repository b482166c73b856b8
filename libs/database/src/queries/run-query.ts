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
import { QuerySql, type ViewSql } from './query-sql';

const MAX_REPLY_BYTES = 700_000;
const QUERY_CANCELED = '57014';

export type Views<Service extends ServiceName> = Readonly<Record<ViewOf<Service>, ViewSql>>;

/** Answers a query from a service's views, which bind their own values through `parameters`. */
export async function runQuery(
  db: DataSource,
  query: Query,
  views: (parameters: Parameters) => Readonly<Record<string, ViewSql>>,
): Promise<QueryResult> {
  const parameters = new Parameters();
  const sql = await new QuerySql(views(parameters), parameters).statement(query);
  try {
    const found = await db.transaction(async (tx) => {
      // Nested filters look so costly to the planner that compiling them would outlast running them.
      await tx.query(`SET LOCAL statement_timeout = ${QUERY_TIMEOUT_MS}; SET LOCAL jit = off`);
      return rows<object>(tx, sql, parameters.values);
    });
    return fitted(found);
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
