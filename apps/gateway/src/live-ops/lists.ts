import { type Page, pageRequest } from '@playfield/contracts';
import type { Exchange } from '../routing/route';

const MAX_ITEMS = 5_000;
const MAX_PAGES = 100;
const MAX_CHARACTERS = 16_000_000;
const PAGE_ITEMS = 100;

export const listing = pageRequest.pick({ cursor: true });

/** This API's lists are bare arrays. Of a very long one, `X-Next-Cursor` leads to the rest. */
export async function list<Item>(
  { reply }: Exchange,
  cursor: string | undefined,
  read: (page: { limit: number; cursor?: string }) => Promise<Page<Item>>,
  present: (items: Item[]) => unknown[] | Promise<unknown[]>,
): Promise<unknown[]> {
  const all: unknown[] = [];
  let [next, characters] = [cursor, 0];
  for (
    let pages = 0;
    pages < MAX_PAGES && all.length < MAX_ITEMS && characters < MAX_CHARACTERS;
    pages++
  ) {
    const page = await read({ limit: PAGE_ITEMS, cursor: next });
    const items = await present(page.items);
    all.push(...items);
    if (!page.next_cursor) return all;
    next = page.next_cursor;
    characters += JSON.stringify(items).length;
  }
  reply.header('x-next-cursor', next);
  return all;
}

/** This API's own example is `?search=b&d`, so what follows with no `=` is part of the search. */
export function searchOf({ request: { url } }: Exchange): string | undefined {
  const [, text] = /[?&]search=([^&]*(?:&[^&=]+(?=&|$))*)/.exec(url) ?? [];
  return (
    new URLSearchParams(`search=${text?.replaceAll('&', '%26') ?? ''}`).get('search') || undefined
  );
}
