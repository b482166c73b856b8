import { Button, Center } from '@mantine/core';
import { useIntersection } from '@mantine/hooks';
import { type ReactNode, useEffect } from 'react';
import type { Pages } from '../api/use-api';
import { Placeholder } from '../layout/loaded';
import { LoadFailure } from '../layout/notice';

export interface ListProps<Item> {
  readonly query: Pages<Item>;
  /** What is listed, as in "Could not load the games". */
  readonly of: string;
  readonly empty: ReactNode;
}

interface Props<Item> extends ListProps<Item> {
  readonly placeholder?: ReactNode;
  readonly children: (items: Item[]) => ReactNode;
}

/** A list that grows as it is scrolled, with its loading, empty and failed states. */
export function PagedList<Item>(props: Props<Item>): ReactNode {
  const { query, of, empty, placeholder = <Placeholder />, children } = props;
  const items = query.data;
  if (!items) return query.isError ? <LoadFailure of={of} query={query} /> : placeholder;
  if (items.length === 0 && !query.hasNextPage) return empty;
  return (
    <div>
      {children(items)}
      {query.hasNextPage && <More key={items.length} query={query} />}
    </div>
  );
}

/** Loads the next page as it comes near, or when it is pressed. */
function More({ query }: { query: Pages<unknown> }): ReactNode {
  const { fetchNextPage, isFetching, isFetchingNextPage, isError } = query;
  const { ref, entry } = useIntersection({ rootMargin: '400px' });
  const due = entry?.isIntersecting && !isFetching && !isError;
  useEffect(() => {
    if (due) void fetchNextPage();
  }, [due, fetchNextPage]);

  return (
    <Center ref={ref} mt="xl">
      <Button variant="default" loading={isFetchingNextPage} onClick={() => void fetchNextPage()}>
        {isError ? 'Could not load more. Try again' : 'Show more'}
      </Button>
    </Center>
  );
}
