import { longId, type Page, type PageRequest, readCursor, toPage } from '@playfield/contracts';
import { type Queryable, rows } from '@playfield/database';

/** Pages a query whose rows have a `seq`. */
export async function newestFirst<Row extends { readonly seq: number }, Item>(
  db: Queryable,
  sql: string,
  values: unknown[],
  { limit, cursor }: PageRequest,
  present: (row: Row) => Item,
): Promise<Page<Item>> {
  const before = readCursor(cursor, longId) ?? Number.MAX_SAFE_INTEGER;
  const found = await rows<Row>(
    db,
    `SELECT * FROM (${sql}) listed WHERE seq < $${values.length + 1}
     ORDER BY seq DESC LIMIT $${values.length + 2}`,
    [...values, before, limit + 1],
  );
  return toPage(found, limit, ({ seq }) => seq, present);
}
