import { Button, VisuallyHidden } from '@mantine/core';
import { IconPlus, IconRocket } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMe } from '../accounts/use-user';
import { usePages } from '../api/use-api';
import { GameGrid } from '../games/game-grid';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';

export function MyGamesPage(): ReactNode {
  const query = usePages('catalog.listGames', { author_id: useMe().id, hidden: true });
  const add = (
    <Button component={Link} to="/manage/new" leftSection={<IconPlus size={18} />}>
      New game
    </Button>
  );
  const empty = (
    <Notice icon={IconRocket} title="Your first game goes here">
      Anything that runs in a browser will do. Give it a name, drop in a zip, and share the link.
    </Notice>
  );
  return (
    <Page
      title="Manage games"
      lead="Pick one to update it, or to see how it is doing."
      actions={add}
    >
      <VisuallyHidden component="h2">Yours</VisuallyHidden>
      <GameGrid query={query} linkBase="/manage/" ofOneAuthor empty={empty} />
    </Page>
  );
}
