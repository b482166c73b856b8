import { ActionIcon, Container, Group, Title } from '@mantine/core';
import {
  IconDeviceGamepad2,
  IconSearch,
  IconSortAscending,
  IconSortDescending,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useUser } from '../accounts/use-user';
import { usePages } from '../api/use-api';
import { Notice } from '../layout/notice';
import { PageTitle } from '../layout/page-title';
import { ChoiceFilter, SearchFilter, useChoice, useFilter } from '../lists/filters';
import { GameGrid } from './game-grid';
import { useShelf } from './games.queries';
import { Hero } from './hero';

const SORTS = { popular: 'Popular', uploaded: 'Recently updated', title: 'Title' };

export function DiscoverPage(): ReactNode {
  const [q] = useFilter('q');
  const [sort] = useChoice('sort', SORTS);
  const [given, setDirection] = useFilter('direction');
  const direction = given === 'asc' || (given !== 'desc' && sort === 'title') ? 'asc' : 'desc';
  const shelf = useShelf({ sort, direction });
  const popular = useShelf({ sort: 'popular', direction: 'desc' }).data;
  const featured = popular?.find((game) => game.latest_version?.thumbnail_path) ?? popular?.[0];
  const empty = (
    <Notice icon={IconDeviceGamepad2} title="No games yet">
      The field is wide open. Publish the first game, and it shows up here.
    </Notice>
  );

  return (
    <Container>
      <PageTitle>Discover games</PageTitle>
      <Hero featured={featured} user={useUser()} />
      <Group mt={40} mb="lg" gap="sm">
        <Title order={2} flex="8 0 auto">
          Discover games
        </Title>
        <SearchFilter label="Search games" />
        {!q && (
          <Group gap="xs" wrap="nowrap">
            <ChoiceFilter name="sort" labels={SORTS} />
            <ActionIcon
              variant="default"
              size={36}
              radius="xl"
              aria-label={
                direction === 'asc' ? 'Ascending. Sort descending' : 'Descending. Sort ascending'
              }
              onClick={() => setDirection(direction === 'asc' ? 'desc' : 'asc')}
            >
              {direction === 'asc' ? (
                <IconSortAscending size={19} />
              ) : (
                <IconSortDescending size={19} />
              )}
            </ActionIcon>
          </Group>
        )}
      </Group>
      {q ? <Found q={q} /> : <GameGrid query={shelf} empty={empty} />}
    </Container>
  );
}

function Found({ q }: { q: string }): ReactNode {
  const empty = (
    <Notice icon={IconSearch} title="No game matches">
      Try fewer words, or other ones.
    </Notice>
  );
  return <GameGrid query={usePages('catalog.listGames', { q })} empty={empty} />;
}
