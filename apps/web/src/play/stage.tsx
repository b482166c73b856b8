import { Button, Text, Title } from '@mantine/core';
import { IconPlayerPlayFilled } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Cover } from '../covers/cover';
import type { Game } from '../games/games.queries';
import { GameFrame } from './game-frame';
import classes from './stage.module.css';

/** A game's poster, until Play puts the game in its place. */
export function Stage({ game }: { game: Game }): ReactNode {
  // A run goes on in the version that it began in, even if a newer one is published meanwhile.
  const [path, setPath] = useState<string>();
  if (path) return <GameFrame game={game} path={path} onClose={() => setPath(undefined)} />;

  const version = game.latest_version;
  return (
    <div className={classes.stage}>
      <div className={classes.poster}>
        <Cover game={game} backdrop />
        <div className={classes.invitation}>
          <div className={classes.cover}>
            <Cover game={game} />
          </div>
          {version ? (
            <Button
              size="xl"
              color="var(--gold)"
              c="var(--night)"
              leftSection={<IconPlayerPlayFilled />}
              onClick={() => setPath(version.play_path)}
            >
              Play
            </Button>
          ) : (
            <div>
              <Title order={2}>Coming soon</Title>
              <Text>This game has no version to play yet.</Text>
            </div>
          )}
        </div>
      </div>
    </div>
  );
}
