import { Button, Container, Group, Stack, Text, Title } from '@mantine/core';
import { IconAdjustments } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { UserAvatar } from '../accounts/user-avatar';
import { useApi } from '../api/use-api';
import { Comments } from '../comments/comments';
import { Reactions } from '../comments/reactions';
import type { Game } from '../games/games.queries';
import { WithGame } from '../games/with-game';
import { formatDay } from '../layout/dates';
import { Panel } from '../layout/page';
import { PageTitle } from '../layout/page-title';
import { UserLink } from '../people/user-link';
import { TopScores } from '../scores/top-scores';
import classes from './game.module.css';
import { GameLinks } from './game-links';
import { Stage } from './stage';
import { useIsolation } from './use-isolation';

export function GamePage(): ReactNode {
  return <WithGame>{(game) => <GameView key={game.id} game={game} />}</WithGame>;
}

function GameView({ game }: { game: Game }): ReactNode {
  const user = useUser();
  const content = useApi('catalog.getContent', { id: game.id }).data;
  const { name, author, description, latest_version: version } = game;
  if (!useIsolation(game.cross_origin_isolated)) return null;
  return (
    <Container>
      <PageTitle>{name}</PageTitle>
      <Group justify="space-between" mb="lg">
        <div>
          <Title>{name}</Title>
          <Group gap={8} mt={4}>
            <UserAvatar name={author.username} size={24} />
            <Text maw="70vw" truncate>
              <UserLink name={author.username} />
            </Text>
            {version && (
              <Text c="dimmed">
                · Version {version.version} · {formatDay(version.created_at)}
              </Text>
            )}
          </Group>
        </div>
        <Group gap="xs">
          {content && <Reactions content={content} />}
          {content?.mine.editable && (
            <Button
              component={Link}
              to={`/manage/${game.slug}`}
              variant="default"
              leftSection={<IconAdjustments size={18} />}
            >
              Manage
            </Button>
          )}
        </Group>
      </Group>

      <div className={classes.columns}>
        {/* A running game may hold a seat, which belongs to whoever was signed in. */}
        <Stage key={user?.id} game={game} />
        <Stack component="aside" className={classes.side}>
          <TopScores game={game.slug} />
          <GameLinks game={game} />
        </Stack>
        <Stack gap="lg">
          {description && (
            <Panel title="About">
              <Text className={classes.description}>{description}</Text>
            </Panel>
          )}
          {content && <Comments content={content} />}
        </Stack>
      </div>
    </Container>
  );
}
