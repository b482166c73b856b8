import { z } from 'zod';
import { fieldError } from './errors';

export const pageRequest = z.object({
  limit: z.int().min(1).max(100).default(25),
  cursor: z.string().max(512).optional().describe('The `next_cursor` of the page before'),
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
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map(present),
    next_cursor: last ? Buffer.from(JSON.stringify(position(last))).toString('base64url') : null,
  };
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
