import { Container, Skeleton } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { isRefusal } from '../api/failures';
import { NotFoundPage } from '../layout/not-found.page';
import { LoadFailure } from '../layout/notice';
import { type Game, useGame } from './games.queries';

/** Loads the game that the address names, and stands in for the page until it is there. */
export function WithGame({ children }: { children: (game: Game) => ReactNode }): ReactNode {
  const query = useGame(useParams()['slug'] ?? '');
  if (query.data) return children(query.data);
  if (isRefusal(query.error)) return <NotFoundPage />;
  if (query.isError) return <LoadFailure of="the game" query={query} />;
  return (
    <Container aria-busy>
      <Skeleton h={40} w={280} mb="xs" />
      <Skeleton h={22} w={180} mb="lg" />
      <Skeleton h="60vh" radius="lg" />
    </Container>
  );
}
