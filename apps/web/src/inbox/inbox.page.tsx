import { Button } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import {
  type Icon,
  IconArrowsExchange,
  IconCoins,
  IconGift,
  IconInbox,
  IconMail,
  IconShield,
  IconUserCheck,
  IconUserPlus,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ActionButton } from '../forms/action';
import { formatDistance } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted, inWords } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { UserById } from '../people/user-link';

type Message = Schema<'InboxMessage'>;
type Facts = Partial<Record<string, string>>;

export function InboxPage(): ReactNode {
  const query = usePages('player.listInbox', {});
  const unread = query.data?.find(({ read }) => !read);
  const markRead = unread && (
    <ActionButton run={() => api.player.markInboxRead({ up_to: unread.id })}>
      Mark all as read
    </ActionButton>
  );
  const empty = (
    <Notice icon={IconInbox} title="All quiet">
      Friend requests, trades, gifts and rewards land here as they happen.
    </Notice>
  );
  return (
    <Page title="Inbox" lead="Messages are kept for 90 days." actions={markRead}>
      <PagedRows query={query} of="the inbox" empty={empty}>
        {(message) => <MessageRow key={message.id} message={message} />}
      </PagedRows>
    </Page>
  );
}

function MessageRow({ message }: { message: Message }): ReactNode {
  const [icon, words, to] = describe(message.type, message.data as Facts);
  const sender = message.type !== 'reward' && message.from_user_id;
  return (
    <Row
      icon={icon}
      title={
        <span style={{ fontWeight: 400 }}>
          {sender && <UserById id={sender} />} {words}
        </span>
      }
      tags={!message.read && <Tag tone="brand">New</Tag>}
      detail={dotted(formatDistance(message.created_at), (message.data as Facts)['memo'])}
    >
      {to && (
        <Button component={Link} to={to} variant="default" size="xs">
          View
        </Button>
      )}
    </Row>
  );
}

function describe(
  type: string,
  { status, team_id, amount, currency }: Facts,
): [Icon, string, string?] {
  switch (type) {
    case 'friend_request':
      return [IconUserPlus, 'wants to be your friend', '/me/friends'];
    case 'friend_accepted':
      return [IconUserCheck, 'is now your friend', '/me/friends'];
    case 'team_invitation':
      return [IconShield, 'invited you to a team', `/teams/${team_id}`];
    case 'trade':
      return [IconArrowsExchange, tradeNews(status), '/me/trades'];
    case 'gift':
      return [IconGift, 'sent you a gift', '/me/inventory'];
    case 'reward':
      return [IconCoins, `You received ${amount} ${currency}`, '/me/wallet'];
    default:
      return [IconMail, inWords(type)];
  }
}

function tradeNews(status: string | undefined): string {
  if (status === 'pending') return 'offered you a trade';
  return status === 'void' || status === 'expired'
    ? 'had a trade with you that is off'
    : `${status} a trade`;
}
