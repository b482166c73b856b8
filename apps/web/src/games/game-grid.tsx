import { Button, Center, Skeleton } from '@mantine/core';
import { useIntersection } from '@mantine/hooks';
import { type ReactNode, useEffect } from 'react';
import { LoadFailure } from '../layout/notice';
import { GameCard } from './game-card';
import classes from './game-grid.module.css';
import type { GamesQuery } from './games.queries';

interface Props {
  readonly query: GamesQuery;
  /** The path that a game's slug is appended to. */
  readonly linkBase: string;
  readonly empty: ReactNode;
}

export function GameGrid({ query, linkBase, empty }: Props): ReactNode {
  const games = query.data;
  if (!games && query.isError) return <LoadFailure of="the games" query={query} />;
  if (games?.length === 0) return empty;
  return (
    <>
      <div className={classes.grid} aria-busy={!games}>
        {games?.map((game) => <GameCard key={game.id} game={game} to={linkBase + game.slug} />) ??
          Array.from({ length: 8 }, (_, index) => <CardSkeleton key={index} />)}
      </div>
      {query.hasNextPage && <MoreGames key={games?.length} query={query} />}
    </>
  );
}

/** Loads the next page as it comes near, or when it is pressed. */
function MoreGames({ query }: { query: GamesQuery }): ReactNode {
  const { fetchNextPage, isFetching, isError } = query;
  const { ref, entry } = useIntersection({ rootMargin: '400px' });
  const due = entry?.isIntersecting && !isFetching && !isError;
  useEffect(() => {
    if (due) void fetchNextPage();
  }, [due, fetchNextPage]);

  return (
    <Center ref={ref} mt="xl">
      <Button variant="default" loading={isFetching} onClick={() => void fetchNextPage()}>
        {isError ? 'Could not load more. Try again' : 'Show more'}
      </Button>
    </Center>
  );
}

function CardSkeleton(): ReactNode {
  return (
    <div>
      <Skeleton radius="lg" style={{ aspectRatio: '5 / 3' }} />
      <Skeleton h={18} w="60%" mt="md" />
      <Skeleton h={12} w="90%" mt="sm" />
    </div>
  );
}
