import type { Input, Schema } from '@playfield/sdk';
import { useInfiniteQuery } from '@tanstack/react-query';
import { queryApi } from '../api/api';
import type { Pages } from '../api/use-api';

export type Game = Schema<'Game'>;

/** The games that can be played. */
export function useShelf(order: Input<'catalog.browseGames'>): Pages<Game> {
  return useInfiniteQuery({
    queryKey: ['catalog.browseGames', order],
    queryFn: ({ pageParam: offset, signal }) =>
      queryApi.catalog.browseGames({ ...order, offset }, { signal }),
    initialPageParam: 0,
    getNextPageParam: ({ items, total }, _, offset) =>
      items.length > 0 && offset + items.length < total ? offset + items.length : null,
    // A game that climbs while the list is scrolled pushes another onto two pages.
    select: ({ pages }) => [
      ...new Map(
        pages.flatMap(({ items }) => items.map((game) => [game.id, game] as const)),
      ).values(),
    ],
  });
}
