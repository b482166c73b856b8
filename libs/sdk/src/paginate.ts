import type { CallOptions } from './types';

interface Page<Item> {
  readonly items: readonly Item[];
  readonly next_cursor: string | null;
}

/** Gives every item of a list, asking for each page when it is reached. */
export async function* paginate<Query extends { cursor?: string } | undefined, Item>(
  list: (query: Query, options?: CallOptions) => Promise<Page<Item>>,
  query: NoInfer<NonNullable<Query>>,
  options?: CallOptions,
): AsyncGenerator<Item> {
  let { cursor } = query;
  do {
    const page = await list({ ...query, cursor }, options);
    yield* page.items;
    cursor = page.next_cursor ?? undefined;
  } while (cursor);
}
