import type { Output, Schema } from '@playfield/sdk';
import {
  useInfiniteQuery,
  type UseInfiniteQueryResult,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { api } from '../api/api';
import { queryClient } from '../api/query-client';

const PAGE_SIZE = 24;

export type Game = Schema<'Game'>;
export type GamesQuery = UseInfiniteQueryResult<Game[]>;

export function useGames(author_id?: string): GamesQuery {
  return useInfiniteQuery({
    queryKey: ['games', 'list', author_id],
    queryFn: ({ pageParam: cursor, signal }) =>
      api.catalog.listGames({ author_id, cursor, limit: PAGE_SIZE }, { signal }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page: Output<'catalog.listGames'>) => page.next_cursor,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
  });
}

export function useGame(slug: string): UseQueryResult<Game> {
  return useQuery({
    queryKey: ['games', 'one', slug],
    queryFn: ({ signal }) => api.catalog.getGame({ game: slug }, { signal }),
  });
}

export function reloadGames(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['games'] });
}
