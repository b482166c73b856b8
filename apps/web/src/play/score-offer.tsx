import { Button, CloseButton, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { useWayBack } from '../accounts/use-way-back';
import { api } from '../api/api';
import { explain } from '../api/failures';
import { refresh } from '../api/query-client';
import { formatScore } from '../scores/live-ranking';
import classes from './stage.module.css';

interface Props {
  readonly game: string;
  readonly score: number;
  readonly onClose: () => void;
}

/**
 * Asks whether a run's score is to be posted. It never takes the focus, or a key that the player
 * meant for the game would answer it.
 */
export function ScoreOffer({ game, score, onClose }: Props): ReactNode {
  const user = useUser();
  const { from } = useWayBack();
  const post = useMutation({
    mutationFn: () => api.leaderboard.postRun({ game, score }),
    onSuccess: () => void refresh(),
  });

  function words(): string {
    if (post.error) return explain(post.error);
    if (post.data)
      return `Posted. Your best is ${formatScore(post.data.score)}, at rank ${post.data.rank}.`;
    return `You scored ${formatScore(score)}.`;
  }

  const gold = { color: 'var(--gold)', c: 'var(--night)', flex: 'none' };
  return (
    <div className={classes.offer}>
      <Text role="status" fw={600}>
        {words()}
      </Text>
      {!user && (
        <Button component={Link} to="/sign-in" state={{ from, run: { game, score } }} {...gold}>
          Sign in to post it
        </Button>
      )}
      {user && !post.data && (
        <Button loading={post.isPending} onClick={() => post.mutate()} {...gold}>
          Post score
        </Button>
      )}
      <CloseButton
        variant="transparent"
        c="white"
        aria-label={post.data ? 'Dismiss' : 'Do not post it'}
        onClick={onClose}
      />
    </div>
  );
}
