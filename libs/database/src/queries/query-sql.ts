import {
  type ColumnType,
  columnType,
  type Comparison,
  type Condition,
  type Order,
  type Query,
  type Selection,
} from '@playfield/contracts';
import type { Parameters } from '../parameters';

/** Gives a SELECT of the view's columns, over the rows that the caller may see and no others. */
export type ViewSql = (direct: boolean) => string | Promise<string>;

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

  async statement(query: Query): Promise<string> {
    const { columns, distinct, order = [], per, offset = 0, limit } = query;
    const [source, from] = await this.from(query);
    if (columns.length === 0) return `SELECT count(*) ${from}`;

    const list = columns.map((column) => reference(source, column)).join();
    const keys = order.map((key) => this.sortKey(source, key)).join();
    const sorted = keys && `ORDER BY ${keys}`;
    const page = `${sorted} OFFSET ${this.parameters.add(offset)} LIMIT ${this.parameters.add(limit)}`;
    if (!per) return `SELECT ${distinct ? 'DISTINCT' : ''} ${list} ${from} ${page}`;
    return `SELECT ${list} FROM (
      SELECT ${list}, row_number() OVER (PARTITION BY ${reference(source, per.column)} ${sorted}) AS place
      ${from}
    ) ${source.alias} WHERE place <= ${this.parameters.add(per.limit)} ${page}`;
  }

  private async from({ view, direct, where }: Selection): Promise<[Source, string]> {
    const sql = Object.hasOwn(this.views, view) ? this.views[view] : undefined;
    if (!sql) throw new Error(`This service has no view ${view}.`);
    const source = { view, alias: `v${++this.aliases}` };
    const rows = await sql(direct);
    return [source, `FROM (${rows}) ${source.alias} WHERE ${await this.test(source, where)}`];
  }

  private async test(source: Source, condition: Condition): Promise<string> {
    if ('all' in condition) return this.join(source, condition.all, ' AND ', 'true');
    if ('any' in condition) return this.join(source, condition.any, ' OR ', 'false');
    if ('missing' in condition) return `${reference(source, condition.missing)} IS NULL`;
    if ('not' in condition) {
      const test = await this.test(source, condition.not);
      // Only NOT EXISTS is planned as a join. Elsewhere a null has to count as "no".
      return 'within' in condition.not ? `NOT ${test}` : `(${test}) IS NOT TRUE`;
    }

    const column = reference(source, condition.column);
    if ('within' in condition) {
      const [inner, from] = await this.from(condition.within);
      return `EXISTS (SELECT ${from} AND ${reference(inner, condition.matches)} = ${column})`;
    }
    const type = SQL_TYPES[columnType(source.view, condition.column)];
    return 'among' in condition
      ? `${column} = ANY (${this.parameters.add(condition.among)}::${type}[])`
      : compare(column, condition.is, this.parameters.add(condition.value), type);
  }

  private async join(
    source: Source,
    conditions: Condition[],
    word: string,
    ifNone: string,
  ): Promise<string> {
    const tests: string[] = [];
    for (const condition of conditions) tests.push(await this.test(source, condition));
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

function reference({ view, alias }: Source, column: string): string {
  columnType(view, column);
  return `${alias}."${column}"`;
}

function compare(column: string, is: Comparison, value: string, type: string): string {
  if (is === 'contains') return `strpos(lower(${column}::text), lower(${value}::text)) > 0`;
  if (is === 'contains_exactly') return `strpos(${column}::text, ${value}::text) > 0`;
  return `${column} ${SIGNS[is]} ${value}::${type}`;
}
