import { Button, Container, Group, Text, Title } from '@mantine/core';
import { IconPlus, IconRocket } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { GameGrid } from '../games/game-grid';
import { useGames } from '../games/games.queries';
import { Notice } from '../layout/notice';
import { PageTitle } from '../layout/page-title';

export function MyGamesPage(): ReactNode {
  const query = useGames(useUser()?.id);
  const empty = (
    <Notice icon={IconRocket} title="Your first game goes here">
      Anything that runs in a browser will do. Give it a name, drop in a zip, and share the link.
    </Notice>
  );
  return (
    <Container>
      <PageTitle>My games</PageTitle>
      <Group justify="space-between" mb="xl">
        <div>
          <Title>My games</Title>
          <Text c="dimmed">Pick one to upload its next version.</Text>
        </div>
        <Button component={Link} to="/manage/new" size="md" leftSection={<IconPlus size={18} />}>
          New game
        </Button>
      </Group>
      <GameGrid query={query} linkBase="/manage/" empty={empty} />
    </Container>
  );
}
