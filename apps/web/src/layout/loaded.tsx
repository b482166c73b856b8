import { Skeleton, Stack } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isRefusal } from '../api/failures';
import { NotFoundPage } from './not-found.page';
import { LoadFailure } from './notice';

interface Props<Data> {
  readonly query: UseQueryResult<Data>;
  /** What is loaded, as in "Could not load the team". */
  readonly of: string;
  /** Set where the address names the thing, so that without it there is no page. */
  readonly page?: boolean;
  readonly children: (data: Data) => ReactNode;
}

/** Stands in for its children until their data is there. */
export function Loaded<Data>({ query, of, page, children }: Props<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (page && isRefusal(query.error)) return <NotFoundPage />;
  if (query.isError) return <LoadFailure of={of} query={query} />;
  return <Placeholder height={page ? 160 : 56} />;
}

export function Placeholder({ height = 56 }: { height?: number }): ReactNode {
  return (
    <Stack gap="xs" aria-busy>
      {[1, 2, 3].map((row) => (
        <Skeleton key={row} h={height} radius="lg" />
      ))}
    </Stack>
  );
}
