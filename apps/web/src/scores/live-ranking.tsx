import { Badge, Text } from '@mantine/core';
import { IconTrophy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useUser } from '../accounts/use-user';
import { Placeholder } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { UserById } from '../people/user-link';
import classes from './top-scores.module.css';
import { type Entry, useLiveRanking } from './use-live-ranking';

export function LiveRanking({ game, board }: { game: string; board: string }): ReactNode {
  const userId = useUser()?.id;
  const ranking = useLiveRanking(game, board, userId);
  if (!ranking) return <Placeholder height={38} />;
  const { entries, own, connected } = ranking;
  return (
    <>
      <Badge
        className={classes.state}
        variant="dot"
        color={connected ? 'teal' : 'orange'}
        tt="none"
      >
        {connected ? 'Live' : 'Reconnecting'}
      </Badge>
      {connected && entries.length === 0 && <NoScores />}
      <ol className={classes.rows}>
        {entries.map((entry) => (
          <Row key={entry.user_id} entry={entry} own={entry.user_id === userId} ranked />
        ))}
        {own && <Row entry={own} own />}
      </ol>
    </>
  );
}

export function NoScores(): ReactNode {
  return (
    <Notice icon={IconTrophy} title="No scores yet">
      When this game reports scores, the best ten show up here.
    </Notice>
  );
}

function Row({ entry, own, ranked }: { entry: Entry; own: boolean; ranked?: boolean }): ReactNode {
  return (
    <li className={classes.row} aria-current={own || undefined} data-apart={!ranked || undefined}>
      <span className={classes.rank} data-rank={entry.rank}>
        {ranked && entry.rank}
      </span>
      <Text span inherit truncate>
        <UserById id={entry.user_id} />
      </Text>
      {own && (
        <Badge size="sm" tt="none" flex="none">
          You
        </Badge>
      )}
      <span className={classes.score}>{formatScore(entry.score)}</span>
    </li>
  );
}

export function formatScore(score: number): string {
  return score.toLocaleString(undefined, { maximumFractionDigits: 6 });
}
