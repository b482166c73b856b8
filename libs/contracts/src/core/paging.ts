import { z } from 'zod';
import { fieldError } from './errors';

/** A page of long items ends early, so that it fits one message between services. */
export const MAX_PAGE_BYTES = 800_000;

export const pageRequest = z.object({
  limit: z.int().min(1).max(100).default(25),
  cursor: z.string().max(2_048).optional().describe('The `next_cursor` of the page before'),
});
export type PageRequest = z.output<typeof pageRequest>;

export interface Page<Item> {
  items: Item[];
  next_cursor: string | null;
}

export function page<Item extends z.ZodType>(item: Item): z.ZodType<Page<z.output<Item>>> {
  return z.object({ items: z.array(item), next_cursor: z.string().nullable() });
}

/**
 * Makes a page of rows that were fetched with `limit + 1`. The extra row only shows that there
 * is more; `position` gives the sort key that the next page starts after.
 */
export function toPage<Row, Item>(
  rows: Row[],
  limit: number,
  position: (row: Row) => unknown,
  present: (row: Row) => Item,
): Page<Item> {
  const items: Item[] = [];
  let bytes = 0;
  for (const row of rows.slice(0, limit)) {
    const item = present(row);
    bytes += Buffer.byteLength(JSON.stringify(item));
    if (bytes > MAX_PAGE_BYTES && items.length > 0) break;
    items.push(item);
  }
  const last = rows.length > items.length ? rows[items.length - 1] : undefined;
  return { items, next_cursor: last ? toCursor(position(last)) : null };
}

/** Joins pages until the list ends, or has at least `most` items. */
export async function gather<Item>(
  read: (cursor: string | undefined) => Promise<Page<Item>>,
  most: number = Infinity,
  start?: string,
): Promise<Page<Item>> {
  const items: Item[] = [];
  let cursor = start;
  do {
    const page = await read(cursor);
    items.push(...page.items);
    cursor = page.next_cursor ?? undefined;
  } while (cursor && items.length < most);
  return { items, next_cursor: cursor ?? null };
}

export function toCursor(position: unknown): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

/** Gives back the position that `toPage` wrote, or nothing for the first page. */
export function readCursor<Position>(
  cursor: string | undefined,
  position: z.ZodType<Position>,
): Position | undefined {
  if (!cursor) return undefined;
  try {
    return position.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw fieldError('INVALID_INPUT', 'cursor', 'cursor is not a next_cursor of this list.');
  }
}
