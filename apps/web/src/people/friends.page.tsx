import { Anchor } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { type Pages, useApi, usePages } from '../api/use-api';
import { askToTrade } from '../belongings/ask-to-trade';
import { ActionButton, ActionMenu, AddButton } from '../forms/action';
import { formatDistance } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page, Part } from '../layout/page';
import { inWords } from '../layout/wording';
import { PagedRows } from '../lists/rows';
import { askForUser } from './ask-for-user';
import { askToBlock, askToUnfriend } from './partings';
import { PersonRow } from './person-row';

export function FriendsPage(): ReactNode {
  const me = useMe();
  const add = (): void =>
    askForUser({
      title: 'Add a friend',
      action: 'Send request',
      done: 'Request sent.',
      submit: ({ id }) => api.player.befriend({ user_id: id }),
    });
  const empty = (
    <Notice icon={IconUsers} title="Better together">
      Add friends to see when they are online and what they are playing.
    </Notice>
  );
  return (
    <Page
      title="Friends"
      lead="Only friends see when you are online."
      actions={<AddButton onClick={add}>Add a friend</AddButton>}
    >
      <Others title="Requests" query={usePages('player.listFriends', { state: 'incoming' })}>
        {(user_id) => (
          <>
            <ActionButton run={() => api.player.unfriend({ user_id })}>Decline</ActionButton>
            <ActionButton variant="filled" run={() => api.player.befriend({ user_id })}>
              Accept
            </ActionButton>
          </>
        )}
      </Others>
      <Part title="Your friends">
        <PagedRows
          query={usePages('player.listFriends', { state: 'friends' })}
          of="your friends"
          empty={empty}
        >
          {({ user, ...contact }) => (
            <PersonRow
              key={user.id}
              contact={{ user, ...contact }}
              detail={<Whereabouts presence={contact.presence} />}
            >
              <ActionMenu
                of={user.username}
                actions={{
                  'Offer a trade': () => askToTrade(me.id, user),
                  'Remove friend': () => askToUnfriend(user),
                  Block: () => askToBlock(user),
                }}
              />
            </PersonRow>
          )}
        </PagedRows>
      </Part>
      <Others
        title="Waiting for an answer"
        query={usePages('player.listFriends', { state: 'outgoing' })}
      >
        {(user_id) => (
          <ActionButton run={() => api.player.unfriend({ user_id })}>Withdraw</ActionButton>
        )}
      </Others>
      <Others title="Following" query={usePages('player.listFollowing', { user_id: me.id })}>
        {(user_id) => (
          <ActionButton run={() => api.player.unfollow({ user_id })}>Unfollow</ActionButton>
        )}
      </Others>
      <Others title="Blocked" query={usePages('player.listBlocks', {})}>
        {(user_id) => (
          <ActionButton run={() => api.player.unblock({ user_id })}>Unblock</ActionButton>
        )}
      </Others>
    </Page>
  );
}

interface OthersProps {
  readonly title: string;
  readonly query: Pages<Schema<'Contact'>>;
  readonly children: (userId: string) => ReactNode;
}

/** A list that is left out while it is empty. */
function Others({ title, query, children: actions }: OthersProps): ReactNode {
  if (!query.data?.length && !query.isError) return null;
  return (
    <Part title={title}>
      <PagedRows query={query} of="the list" empty={null}>
        {(contact) => (
          <PersonRow
            key={contact.user.id}
            contact={contact}
            detail={inWords(formatDistance(contact.since))}
          >
            {actions(contact.user.id)}
          </PersonRow>
        )}
      </PagedRows>
    </Part>
  );
}

function Whereabouts({ presence }: { presence?: Schema<'Presence'> }): ReactNode {
  const game = useApi(
    'catalog.getContent',
    presence?.game_id ? { id: presence.game_id } : null,
  ).data;
  if (!game || !presence) return inWords(presence?.status ?? 'offline');
  return (
    <Anchor component={Link} to={`/games/${game.slug}?friend=${presence.user_id}`} inherit>
      Playing {game.name}. Join them
    </Anchor>
  );
}
