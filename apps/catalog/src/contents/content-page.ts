import { type Page, toPage } from '@playfield/contracts';

/** Pages rows that name content. One that was hidden between the two queries is left out. */
export function contentPage<Row extends { id: number }, View>(
  found: Row[],
  limit: number,
  position: (row: Row) => unknown,
  views: ReadonlyMap<number, View>,
): Page<View> {
  const { items, next_cursor } = toPage(found, limit, position, ({ id }) => views.get(id) ?? null);
  return { items: items.filter((item) => item !== null), next_cursor };
}
