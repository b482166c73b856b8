import { Button, Text, Title } from '@mantine/core';
import { PlayfieldError, type Schema } from '@playfield/sdk';
import { IconPlayerPlayFilled } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { Cover } from '../covers/cover';
import type { Game } from '../games/games.queries';
import { GameFrame } from './game-frame';
import classes from './stage.module.css';

/** A game's poster, until Play puts the game in its place. */
export function Stage({ game }: { game: Game }): ReactNode {
  // A run goes on in the version that it began in, even if a newer one is published meanwhile.
  const run = useMutation({
    mutationFn: async ({ version, needs_pass, play_path }: Schema<'GameVersion'>) =>
      needs_pass
        ? (await api.catalog.createPlayPass({ game: game.slug, version })).play_path
        : play_path,
  });
  if (run.data) return <GameFrame game={game} path={run.data} onClose={run.reset} />;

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
              loading={run.isPending}
              onClick={() => run.mutate(version)}
            >
              Play
            </Button>
          ) : (
            <div>
              <Title order={2}>Coming soon</Title>
              <Text>This game has no version to play yet.</Text>
            </div>
          )}
          {run.error && <Text role="alert">{explain(run.error)}</Text>}
        </div>
      </div>
    </div>
  );
}

function explain(error: Error): string {
  const isVisitor = error instanceof PlayfieldError && error.code === 'UNAUTHORIZED';
  return isVisitor ? 'Sign in to play this game.' : error.message;
}
