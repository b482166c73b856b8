import { ActionIcon, Indicator } from '@mantine/core';
import { watchInbox } from '@playfield/sdk';
import { IconBell } from '@tabler/icons-react';
import { type ReactNode, useEffect } from 'react';
import { Link } from 'react-router';
import { freshToken } from '../api/api';
import { refresh } from '../api/query-client';
import { useApi } from '../api/use-api';

/** Counts what is unread, and holds the socket that keeps the player's pages current. */
export default function InboxBell(): ReactNode {
  const unread = useApi('player.getInboxState', {}).data?.unread ?? 0;
  useEffect(() => {
    const socket = watchInbox({
      token: freshToken,
      onFrame: ({ type }) => {
        // A message tells of a trade, a gift or a friendship, which any page may be showing.
        if (type === 'message') void refresh();
        else if (type === 'hello') void refresh('player.getInboxState', 'player.listInbox');
        else void refresh('player.listFriends', 'player.getProfile');
      },
    });
    return () => socket.close();
  }, []);

  return (
    <Indicator
      label={unread > 99 ? '99+' : unread}
      size={18}
      offset={9}
      color="red.9"
      disabled={unread === 0}
    >
      <ActionIcon
        component={Link}
        to="/me/inbox"
        variant="subtle"
        color="gray"
        size={36}
        radius="xl"
        aria-label={unread > 0 ? `Inbox, ${unread} unread` : 'Inbox'}
      >
        <IconBell size={20} />
      </ActionIcon>
    </Indicator>
  );
}
