import { Badge, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Cover } from '../covers/cover';
import classes from './game-grid.module.css';
import type { Game } from './games.queries';

export function GameCard({ game, to }: { game: Game; to: string }): ReactNode {
  return (
    <article className={classes.card}>
      <div className={classes.art}>
        <Cover game={game} />
        {!game.latest_version && (
          <Badge className={classes.badge} size="sm" variant="white" color="dark" tt="none">
            Coming soon
          </Badge>
        )}
      </div>
      <Title order={3} size="h4" fw={600} mt="sm" lineClamp={1}>
        <Link to={to}>{game.name}</Link>
      </Title>
      <Text size="sm" c="var(--mantine-color-anchor)" truncate>
        {game.author.username}
      </Text>
      <Text size="sm" c="dimmed" mt={2} lineClamp={2}>
        {game.description}
      </Text>
    </article>
  );
}
