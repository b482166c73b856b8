import { Button, Container, Group, Paper, Text, Title } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { UserAvatar } from '../accounts/user-avatar';
import { formatDay } from '../games/dates';
import type { Game } from '../games/games.queries';
import { WithGame } from '../games/with-game';
import { PageTitle } from '../layout/page-title';
import { TopScores } from '../scores/top-scores';
import classes from './game.module.css';
import { Stage } from './stage';

export function GamePage(): ReactNode {
  return <WithGame>{(game) => <GameView key={game.id} game={game} />}</WithGame>;
}

function GameView({ game }: { game: Game }): ReactNode {
  const user = useUser();
  const { name, author, description, latest_version: version } = game;
  return (
    <Container>
      <PageTitle>{name}</PageTitle>
      <Group justify="space-between" mb="lg">
        <div>
          <Title>{name}</Title>
          <Group gap={8} mt={4}>
            <UserAvatar name={author.username} size={24} />
            <Text fw={500} maw="70vw" truncate>
              {author.username}
            </Text>
            {version && (
              <Text c="dimmed">
                · Version {version.version} · {formatDay(version.created_at)}
              </Text>
            )}
          </Group>
        </div>
        {user?.id === author.id && (
          <Button
            component={Link}
            to={`/manage/${game.slug}`}
            variant="default"
            leftSection={<IconUpload size={18} />}
          >
            Manage
          </Button>
        )}
      </Group>

      <div className={classes.columns}>
        {/* A running game may hold a seat, which belongs to whoever was signed in. */}
        <Stage key={user?.id} game={game} />
        <aside className={classes.side}>
          <TopScores game={game.slug} />
        </aside>
        {description && (
          <Paper component="section" p="lg">
            <Title order={2} size="h3" mb="xs">
              About
            </Title>
            <Text className={classes.description}>{description}</Text>
          </Paper>
        )}
      </div>
    </Container>
  );
}
