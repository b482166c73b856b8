import { Button, Group, Text, Title } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { UserAvatar } from '../accounts/user-avatar';
import { api } from '../api/api';
import { askToTrade } from '../belongings/ask-to-trade';
import { ActionButton, ActionMenu } from '../forms/action';
import { Banner } from '../layout/banner';
import { formatDay } from '../layout/dates';
import { Tag } from '../layout/tag';
import { count, dotted, inWords } from '../layout/wording';
import { askToBlock, askToUnfriend } from './partings';

type Profile = Schema<'Profile'>;

export function ProfileHead({ profile, joined }: { profile: Profile; joined: string }): ReactNode {
  const { user, avatar, bio, presence, friends, followers } = profile;
  const picture = <UserAvatar name={user.username} size={104} src={avatar?.thumbnail_path} />;
  return (
    <Banner
      seed={user.username}
      palette={user.number}
      picture={picture}
      actions={<Relation profile={profile} />}
    >
      <Group gap="xs">
        <Title>{user.username}</Title>
        {presence && presence.status !== 'offline' && (
          <Tag tone="good">{inWords(presence.status)}</Tag>
        )}
      </Group>
      <Text c="dimmed">
        {dotted(
          user.display_name !== user.username && user.display_name,
          `Joined ${formatDay(joined)}`,
          count(friends, 'friend'),
          count(followers, 'follower'),
        )}
      </Text>
      {bio && <Text mt="xs">{bio}</Text>}
    </Banner>
  );
}

function Relation({ profile: { user, mine } }: { profile: Profile }): ReactNode {
  const me = useUser();
  const { player } = api;
  const them = { user_id: user.id };
  if (!me) return null;
  if (me.id === user.id) {
    return (
      <Button component={Link} to="/settings" variant="default">
        Edit profile
      </Button>
    );
  }
  if (mine.blocked) return <ActionButton run={() => player.unblock(them)}>Unblock</ActionButton>;
  return (
    <>
      {mine.friendship === 'friends' && <Tag tone="brand">Friend</Tag>}
      {mine.friendship === 'outgoing' && (
        <ActionButton run={() => player.unfriend(them)}>Withdraw request</ActionButton>
      )}
      {(mine.friendship === 'none' || mine.friendship === 'incoming') && (
        <ActionButton variant="filled" run={() => player.befriend(them)}>
          {mine.friendship === 'none' ? 'Add friend' : 'Accept request'}
        </ActionButton>
      )}
      <ActionButton run={() => (mine.following ? player.unfollow(them) : player.follow(them))}>
        {mine.following ? 'Unfollow' : 'Follow'}
      </ActionButton>
      <ActionMenu
        of={user.username}
        actions={{
          'Offer a trade': () => askToTrade(me.id, user),
          'Remove friend': mine.friendship === 'friends' && (() => askToUnfriend(user)),
          Block: () => askToBlock(user),
        }}
      />
    </>
  );
}
