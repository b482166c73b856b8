import type { CallOptions, Input, OperationName, Output } from '@playfield/sdk';
import {
  skipToken,
  useInfiniteQuery,
  type UseInfiniteQueryResult,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { queryApi } from './api';

const PAGE_SIZE = 24;

type Method = (input: unknown, options: CallOptions) => Promise<unknown>;

interface Page<Item> {
  readonly items: Item[];
  readonly next_cursor: string | null;
}

type ItemOf<Name extends OperationName> = Output<Name> extends Page<infer Item> ? Item : never;

export type Pages<Item> = UseInfiniteQueryResult<Item[]>;

/** Reads an operation's answer. With `null` for its input, it waits. */
export function useApi<Name extends OperationName>(
  name: Name,
  input: Input<Name> | null,
  refetchInterval?: number,
): UseQueryResult<Output<Name>> {
  return useQuery({
    queryKey: [name, input],
    queryFn:
      input === null
        ? skipToken
        : ({ signal }) => call(name, input, signal) as Promise<Output<Name>>,
    refetchInterval,
  });
}

/** Reads a paged list, and gives the items of all pages so far. */
export function usePages<Name extends OperationName>(
  name: Name,
  input: Input<Name> & object,
  refetchInterval?: number,
): Pages<ItemOf<Name>> {
  return useInfiniteQuery({
    queryKey: [name, input, 'pages'],
    queryFn: ({ pageParam: cursor, signal }) =>
      call(name, { limit: PAGE_SIZE, ...input, cursor }, signal) as Promise<Page<ItemOf<Name>>>,
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next_cursor,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    refetchInterval,
  });
}

function call(name: OperationName, input: unknown, signal: AbortSignal): Promise<unknown> {
  const [group = '', verb = ''] = name.split('.');
  const methods = (queryApi as unknown as Record<string, Record<string, Method>>)[group];
  return (methods?.[verb] as Method)(input, { signal });
}
