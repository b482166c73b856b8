import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Pages } from '../api/use-api';
import { Card, CardGrid } from '../covers/cards';
import { Cover } from '../covers/cover';
import { count } from '../layout/wording';
import type { Game } from './games.queries';

interface Props {
  readonly query: Pages<Game>;
  /** The path that a game's slug is appended to. */
  readonly linkBase?: string;
  /** Set where the page already says whose games they are. */
  readonly ofOneAuthor?: boolean;
  readonly empty: ReactNode;
}

export function GameGrid({ query, linkBase = '/games/', ofOneAuthor, empty }: Props): ReactNode {
  return (
    <CardGrid query={query} of="the games" empty={empty}>
      {(game) => (
        <Card
          key={game.id}
          to={linkBase + game.slug}
          title={game.name}
          art={<Cover game={game} />}
          badge={!game.latest_version && 'Coming soon'}
        >
          <Group justify="space-between" gap="xs" wrap="nowrap">
            {!ofOneAuthor && (
              <Text inherit c="var(--mantine-color-anchor)" truncate>
                {game.author.username}
              </Text>
            )}
            <Text inherit flex="none" fw={500}>
              {count(game.score_count, 'score')}
            </Text>
          </Group>
          <Text inherit mt={2} lineClamp={2}>
            {game.description}
          </Text>
        </Card>
      )}
    </CardGrid>
  );
}
