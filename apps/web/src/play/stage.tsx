import { Button, Text, Title } from '@mantine/core';
import { PlayfieldError, type Schema } from '@playfield/sdk';
import { IconPlayerPlayFilled } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import { api } from '../api/api';
import { Cover } from '../covers/cover';
import type { Game } from '../games/games.queries';
import { GameFrame } from './game-frame';
import { ScoreOffer } from './score-offer';
import classes from './stage.module.css';

interface Run {
  readonly score: number;
  readonly at: number;
}

/** A game's poster, until Play puts the game in its place. */
export function Stage({ game }: { game: Game }): ReactNode {
  // A run goes on in the version that it began in, even if a newer one is published meanwhile.
  const play = useMutation({
    mutationFn: async ({ version, needs_pass, play_path }: Schema<'GameVersion'>) =>
      needs_pass
        ? (await api.catalog.createPlayPass({ game: game.slug, version })).play_path
        : play_path,
  });
  const [run, setRun] = useState<Run | undefined>(useRunBeforeSignIn(game.slug));
  const onScore = useCallback((score: number) => setRun({ score, at: performance.now() }), []);
  const offer = run && (
    <ScoreOffer key={run.at} game={game.slug} score={run.score} onClose={() => setRun(undefined)} />
  );
  if (play.data)
    return (
      <GameFrame
        game={game}
        path={play.data}
        offer={offer}
        onScore={onScore}
        onClose={play.reset}
      />
    );

  const version = game.latest_version;
  const forSale = play.error instanceof PlayfieldError && play.error.code === 'PURCHASE_REQUIRED';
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
              loading={play.isPending}
              onClick={() => play.mutate(version)}
            >
              Play
            </Button>
          ) : (
            <div>
              <Title order={2}>Coming soon</Title>
              <Text>This game has no version to play yet.</Text>
            </div>
          )}
          {play.error && <Text role="alert">{explain(play.error)}</Text>}
          {forSale && (
            <Button component={Link} to={`/store/${game.id}`} variant="white">
              See it in the store
            </Button>
          )}
        </div>
      </div>
      {offer}
    </div>
  );
}

/** The run of a visitor who left to sign in. It is offered once, and not again after a reload. */
function useRunBeforeSignIn(slug: string): Run | undefined {
  const navigate = useNavigate();
  const location = useLocation();
  const run = (location.state as { run?: { game: string; score: number } } | null)?.run;
  useEffect(() => {
    if (run) void navigate({ search: location.search }, { replace: true });
  }, [run, navigate, location.search]);
  return run?.game === slug ? { score: run.score, at: 0 } : undefined;
}

function explain(error: Error): string {
  const isVisitor = error instanceof PlayfieldError && error.code === 'UNAUTHORIZED';
  return isVisitor ? 'Sign in to play this game.' : error.message;
}
