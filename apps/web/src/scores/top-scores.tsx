import { Anchor, Badge, Group, Paper, Skeleton, Stack, Text, Title } from '@mantine/core';
import { IconTrophy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { useWayBack } from '../accounts/use-way-back';
import { LoadFailure, Notice } from '../layout/notice';
import classes from './top-scores.module.css';
import { type ScoreRow, useTopScores } from './top-scores.query';

export function TopScores({ game }: { game: string }): ReactNode {
  const user = useUser();
  const wayBack = useWayBack();
  const query = useTopScores(game, user?.id);
  const rows = query.data;

  return (
    <Paper component="section" p="sm" aria-labelledby="top-scores">
      <Group justify="space-between" p={8} pb="sm">
        <Title id="top-scores" order={2} size="h3">
          Top scores
        </Title>
        {rows && (
          <Badge variant="dot" color={query.isError ? 'orange' : 'teal'} tt="none">
            {query.isError ? 'Reconnecting' : 'Live'}
          </Badge>
        )}
      </Group>
      {query.isPending && (
        <Stack gap={6} aria-busy>
          {[1, 2, 3, 4].map((row) => (
            <Skeleton key={row} h={38} />
          ))}
        </Stack>
      )}
      {query.isError && !rows && <LoadFailure of="the scores" query={query} />}
      {rows?.length === 0 && (
        <Notice icon={IconTrophy} title="No scores yet">
          When this game reports scores, the best ten show up here.
        </Notice>
      )}
      <ol className={classes.rows}>
        {rows?.map((row) => (
          <Row key={row.user_id} row={row} own={row.user_id === user?.id} />
        ))}
      </ol>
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

function Row({ row, own }: { row: ScoreRow; own: boolean }): ReactNode {
  return (
    <li className={classes.row} aria-current={own || undefined}>
      <span className={classes.rank} data-rank={row.rank}>
        {row.rank}
      </span>
      <Text span inherit truncate>
        {row.name}
      </Text>
      {own && (
        <Badge size="sm" tt="none" flex="none">
          You
        </Badge>
      )}
      <span className={classes.score}>{row.score.toLocaleString()}</span>
    </li>
  );
}
