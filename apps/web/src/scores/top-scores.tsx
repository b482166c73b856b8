import { Anchor, Paper, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { useWayBack } from '../accounts/use-way-back';
import { Loaded } from '../layout/loaded';
import { LiveRanking, NoScores } from './live-ranking';
import { useHighScoresBoard } from './use-high-scores-board';

export function TopScores({ game }: { game: string }): ReactNode {
  const user = useUser();
  const wayBack = useWayBack();
  return (
    <Paper component="section" p="sm" pos="relative" aria-labelledby="top-scores">
      <Title id="top-scores" order={2} size="h3" p={8} pb="sm">
        Top scores
      </Title>
      <Loaded query={useHighScoresBoard(game)} of="the scores">
        {(found) => (found ? <LiveRanking game={game} board={found.board} /> : <NoScores />)}
      </Loaded>
      {!user && (
        <Text size="sm" c="dimmed" ta="center" p="xs">
          <Anchor component={Link} to="/sign-in" state={wayBack} inherit underline="always">
            Sign in
          </Anchor>{' '}
          to get on the board.
        </Text>
      )}
    </Paper>
  );
}
