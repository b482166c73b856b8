import { Anchor, Container, Stack, Text } from '@mantine/core';
import type { Output } from '@playfield/sdk';
import { IconTrophy } from '@tabler/icons-react';
import { type ReactNode, useEffect } from 'react';
import { Link, useParams } from 'react-router';
import { useUser } from '../accounts/use-user';
import { useApi, usePages } from '../api/use-api';
import { CardGrid } from '../covers/cards';
import { GameGrid } from '../games/game-grid';
import { useShelf } from '../games/games.queries';
import { formatDay } from '../layout/dates';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Part } from '../layout/page';
import { PageTitle } from '../layout/page-title';
import { PagedRows, Row } from '../lists/rows';
import { formatScore } from '../scores/live-ranking';
import { ITEM_TYPES } from '../store/content-types';
import { ItemCard } from '../store/item-card';
import { ProfileHead } from './profile-head';

export function ProfilePage(): ReactNode {
  const query = useApi('auth.lookUpUser', { username: useParams()['username'] });
  return (
    <Container size={1080}>
      <Loaded query={query} of="the profile" page>
        {(user) => <Profile key={user.id} user={user} />}
      </Loaded>
    </Container>
  );
}

function Profile({ user }: { user: Output<'auth.lookUpUser'> }): ReactNode {
  const author_id = user.id;
  const hidden = useUser()?.id === author_id || undefined;
  const games = useShelf({ author_id, hidden, sort: 'uploaded', direction: 'desc' });
  const items = usePages('catalog.listContents', { author_id, type: ITEM_TYPES });
  return (
    <Loaded query={useApi('player.getProfile', { user_id: user.id })} of="the profile" page>
      {(profile) => (
        <Stack gap={36}>
          <PageTitle>{user.username}</PageTitle>
          <ProfileHead profile={profile} joined={user.created_at} />
          {(!!games.data?.length || games.isError) && (
            <Part title="Authored games">
              <GameGrid query={games} ofOneAuthor empty={null} />
            </Part>
          )}
          <HighScores userId={user.id} />
          {!!items.data?.length && (
            <Part title="In the store">
              <CardGrid query={items} of="the items" empty={null} dense>
                {(item) => <ItemCard key={item.id} item={item} />}
              </CardGrid>
            </Part>
          )}
        </Stack>
      )}
    </Loaded>
  );
}

function HighScores({ userId }: { userId: string }): ReactNode {
  const query = usePages('leaderboard.listUserHighScores', { user_id: userId, limit: 100 });
  const { hasNextPage, isFetching, isError, fetchNextPage } = query;
  // The platform does not page these by title, so all of them are needed to sort them.
  useEffect(() => {
    if (hasNextPage && !isFetching && !isError) void fetchNextPage();
  }, [hasNextPage, isFetching, isError, fetchNextPage]);
  const data = query.data?.toSorted((a, b) => a.game.name.localeCompare(b.game.name));

  const empty = (
    <Notice icon={IconTrophy} title="No high scores yet">
      The best score in each game shows up here.
    </Notice>
  );
  return (
    <Part title="High scores">
      <PagedRows query={{ ...query, data } as typeof query} of="the scores" empty={empty}>
        {({ game, score, reached_at }) => (
          <Row
            key={game.id}
            icon={IconTrophy}
            title={
              <Anchor component={Link} to={`/games/${game.slug}`} inherit>
                {game.name}
              </Anchor>
            }
            detail={formatDay(reached_at)}
          >
            <Text fz="xl" fw={700}>
              {formatScore(score)}
            </Text>
          </Row>
        )}
      </PagedRows>
    </Part>
  );
}
