import { Container, Group, Text, Title } from '@mantine/core';
import { IconDeviceGamepad2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Notice } from '../layout/notice';
import { PageTitle } from '../layout/page-title';
import { GameGrid } from './game-grid';
import { useGames } from './games.queries';
import { Hero } from './hero';

export function DiscoverPage(): ReactNode {
  const query = useGames();
  const playable = query.data?.filter((game) => game.latest_version) ?? [];
  const featured = playable.find((game) => game.latest_version?.thumbnail_path) ?? playable[0];
  const empty = (
    <Notice icon={IconDeviceGamepad2} title="No games yet">
      The field is wide open. Publish the first game, and it shows up here.
    </Notice>
  );

  return (
    <Container>
      <PageTitle>Discover games</PageTitle>
      <Hero featured={featured} />
      <Group justify="space-between" align="baseline" mt={40} mb="lg">
        <Title order={2}>Discover games</Title>
        <Text size="sm" c="dimmed">
          Newest first
        </Text>
      </Group>
      <GameGrid query={query} linkBase="/games/" empty={empty} />
    </Container>
  );
}
