import {
  type ColumnType,
  columnType,
  type Comparison,
  type Condition,
  isIndexed,
  type Order,
  type Query,
  type Scalar,
  type Selection,
} from '@playfield/contracts';
import type { Parameters } from '../parameters';

/**
 * Gives a SELECT of the view's columns, over the rows that the caller may see and no others.
 * `byOwner` tells that it will be read in the order of an indexed column.
 */
export type ViewSql = (direct: boolean, byOwner: boolean) => string;

const SQL_TYPES: Readonly<Record<ColumnType, string>> = {
  integer: 'bigint',
  float: 'float8',
  text: 'text',
  boolean: 'boolean',
  time: 'timestamptz',
  uuid: 'uuid',
};
const SIGNS = { lt: '<', lte: '<=', gt: '>', gte: '>=' } as const;

interface Source {
  readonly view: string;
  readonly alias: string;
}

/** Writes a query as SQL. Names come only from the views' definitions, and values are bound. */
export class QuerySql {
  private aliases = 0;

  constructor(
    private readonly views: Readonly<Record<string, ViewSql>>,
    private readonly parameters: Parameters,
  ) {}

  statement(query: Query): string {
    const { columns, distinct, order = [], per, offset = 0, limit } = query;
    const owners = ownersOf(query);
    const [source, from] = owners
      ? this.from({ ...query, where: owners.rest }, true)
      : this.from(query);
    if (columns.length === 0) return `SELECT count(*) ${from}`;

    const list = columns.map((column) => reference(source, column)).join();
    const keys = order.map((key) => this.sortKey(source, key)).join();
    const sorted = keys && `ORDER BY ${keys}`;
    const page = `${sorted} OFFSET ${this.parameters.add(offset)} LIMIT ${this.parameters.add(limit)}`;
    if (!per) return `SELECT ${distinct ? 'DISTINCT' : ''} ${list} ${from} ${page}`;

    const [owner, most] = [reference(source, per.column), this.parameters.add(per.limit)];
    if (!owners)
      return `SELECT ${list} FROM (
        SELECT ${list}, row_number() OVER (PARTITION BY ${owner} ${sorted}) AS place ${from}
      ) ${source.alias} WHERE place <= ${most} ${page}`;
    // With a plain "=", Postgres may take the order from the primary key, and walk the whole table
    // for each owner of few rows. This way, only the column's own index has it.
    const type = SQL_TYPES[columnType(source.view, per.column)];
    return `SELECT ${list}
      FROM unnest(${this.parameters.add(owners.values)}::${type}[]) AS owners (owner_key), LATERAL (
        SELECT ${list} ${from} AND ${owner} = ANY (ARRAY[owner_key])
        ORDER BY ${owner}${keys && `, ${keys}`} LIMIT ${most}
      ) ${source.alias} ${page}`;
  }

  private from({ view, direct, where }: Selection, byOwner: boolean = false): [Source, string] {
    const sql = Object.hasOwn(this.views, view) ? this.views[view] : undefined;
    if (!sql) throw new Error(`This service has no view ${view}.`);
    const source = { view, alias: `v${++this.aliases}` };
    const rows = sql(direct, byOwner);
    return [source, `FROM (${rows}) ${source.alias} WHERE ${this.test(source, where)}`];
  }

  private test(source: Source, condition: Condition): string {
    if ('all' in condition) return this.join(source, condition.all, ' AND ', 'true');
    if ('any' in condition) return this.join(source, condition.any, ' OR ', 'false');
    if ('missing' in condition) return `${reference(source, condition.missing)} IS NULL`;
    if ('not' in condition) {
      const test = this.test(source, condition.not);
      // Only NOT EXISTS is planned as a join. Elsewhere a null has to count as "no".
      return 'within' in condition.not ? `NOT ${test}` : `(${test}) IS NOT TRUE`;
    }

    const column = reference(source, condition.column);
    if ('within' in condition) {
      const [inner, from] = this.from(condition.within);
      return `EXISTS (SELECT ${from} AND ${reference(inner, condition.matches)} = ${column})`;
    }
    const type = SQL_TYPES[columnType(source.view, condition.column)];
    return 'among' in condition
      ? `${column} = ANY (${this.parameters.add(condition.among)}::${type}[])`
      : compare(column, condition.is, this.parameters.add(condition.value), type);
  }

  private join(source: Source, conditions: Condition[], word: string, ifNone: string): string {
    const tests = conditions.map((condition) => this.test(source, condition));
    return `(${tests.join(word) || ifNone})`;
  }

  private sortKey(source: Source, { column, descending, ranks }: Order): string {
    let key = reference(source, column);
    if (ranks) key = `${this.parameters.add(JSON.stringify(ranks))}::jsonb -> ${key}::text`;
    else if (columnType(source.view, column) === 'text') key = `lower(${key})`;
    if (!descending) return key;
    // An id is never null, and saying where nulls go would keep its index from being used.
    return column === 'id' ? `${key} DESC` : `${key} DESC NULLS LAST`;
  }
}

/** Where an index gives each owner's first rows: the owners, and the rest of the condition. */
export function ownersOf({
  view,
  where,
  per,
}: Query): { values: Scalar[]; rest: Condition } | undefined {
  const [first, ...all] = 'all' in where ? where.all : [];
  const namesOwners = first && 'among' in first && first.column === per?.column;
  return namesOwners && isIndexed(view, first.column)
    ? { values: [...new Set(first.among)], rest: { all } }
    : undefined;
}

function reference({ view, alias }: Source, column: string): string {
  columnType(view, column);
  return `${alias}."${column}"`;
}

function compare(column: string, is: Comparison, value: string, type: string): string {
  if (is === 'contains') return `strpos(lower(${column}::text), lower(${value}::text)) > 0`;
  if (is === 'contains_exactly') return `strpos(${column}::text, ${value}::text) > 0`;
  return `${column} ${SIGNS[is]} ${value}::${type}`;
}
