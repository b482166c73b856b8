import type { Condition, Query, QueryResult, QueryRow, Scalar } from '@playfield/contracts';
import type { DataSource } from 'typeorm';
import type { Parameters } from '../parameters';
import { queryRows, runQuery, type ViewsOf } from './run-query';

/** How much further each round looks than the one before. */
const WIDENING = 4;

/** Gives SQL that is true where a column holds a value that passes. */
export type Passes = (column: string) => string;

/** A view whose rows show only if another service passes the value in one of their columns. */
export interface Screen {
  readonly column: string;
  /** Columns that come from the other service too, and so are right only for what has passed. */
  readonly borrowed?: readonly string[];
  /** Gives those of the values that pass. */
  check(values: Scalar[]): Promise<Scalar[]>;
  views(parameters: Parameters, passes: Passes): ReturnType<ViewsOf>;
}

/**
 * Asks the other service only about the rows that the query would give if all passed, and looks
 * further while some do not. The answer itself is read from what has passed, and nothing else.
 */
export async function runScreenedQuery(
  db: DataSource,
  query: Query,
  screen: Screen,
): Promise<QueryResult> {
  const verdicts = new Map<Scalar, boolean>();
  const judged = (verdict: boolean): Scalar[] =>
    [...verdicts.keys()].filter((value) => verdicts.get(value) === verdict);
  const unjudged = async (reach: number): Promise<Scalar[]> => {
    const found = await queryRows<QueryRow>(db, scouting(query, screen, reach), (parameters) =>
      screen.views(parameters, (column) => `${column} <> ALL (${parameters.add(judged(false))})`),
    );
    const values = new Set(found.flatMap((row) => row[screen.column] ?? []));
    return [...values].filter((value) => !verdicts.has(value));
  };

  let values = await unjudged(1);
  for (let reach = WIDENING; values.length > 0; reach *= WIDENING) {
    const passed = new Set(await screen.check(values));
    for (const value of values) verdicts.set(value, passed.has(value));
    const isSettled = passed.size === values.length || (await unjudged(1)).length === 0;
    values = isSettled ? [] : await unjudged(reach);
  }
  return runQuery(db, query, (parameters) =>
    screen.views(parameters, (column) => `${column} = ANY (${parameters.add(judged(true))})`),
  );
}

/** The query for the screened column of every row up to the end of the page, `reach` times over. */
function scouting(query: Query, { column, borrowed = [] }: Screen, reach: number): Query {
  const { view, direct, where, columns, distinct, order = [], per, offset = 0, limit } = query;
  const far = (count: number): number => Math.min(count * reach, Number.MAX_SAFE_INTEGER);
  const every = { view, direct, columns: [column], distinct: true, limit: far(Infinity) };
  if (needsVerdicts(where, borrowed)) return { ...every, where: { all: [] } };
  if (columns.length === 0 || distinct || order.some((key) => borrowed.includes(key.column)))
    return { ...every, where };
  return {
    ...query,
    columns: [...new Set([column, ...(per ? columns : [])])],
    per: per && { ...per, limit: far(per.limit) },
    offset: 0,
    limit: far(offset + limit),
  };
}

/** Whether a row can meet the condition or not, depending on what has passed. */
function needsVerdicts(condition: Condition, borrowed: readonly string[]): boolean {
  if ('all' in condition) return condition.all.some((one) => needsVerdicts(one, borrowed));
  if ('any' in condition) return condition.any.some((one) => needsVerdicts(one, borrowed));
  if ('not' in condition) return needsVerdicts(condition.not, borrowed);
  if ('missing' in condition) return borrowed.includes(condition.missing);
  return 'within' in condition || borrowed.includes(condition.column);
}
