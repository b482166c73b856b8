import { Container } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useApi } from '../api/use-api';
import { Loaded } from '../layout/loaded';
import type { Game } from './games.queries';

/** Loads the game that the address names, and stands in for the page until it is there. */
export function WithGame({ children }: { children: (game: Game) => ReactNode }): ReactNode {
  const query = useApi('catalog.getGame', { game: useParams()['slug'] ?? '' });
  if (query.data) return children(query.data);
  return (
    <Container>
      <Loaded query={query} of="the game" page>
        {children}
      </Loaded>
    </Container>
  );
}
