import { Button, Group, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconArrowsExchange } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { useApi, usePages } from '../api/use-api';
import { confirm } from '../dialogs/ask';
import { ActionButton, AddButton } from '../forms/action';
import { formatDistance } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted, inWords } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { askForUser } from '../people/ask-for-user';
import { UserById } from '../people/user-link';
import { Money } from '../store/money';
import { askToTrade } from './ask-to-trade';
import { nameOfCopy, OwnedArt } from './owned-art';

type Trade = Schema<'Trade'>;

export function TradesPage(): ReactNode {
  const me = useMe();
  const propose = (): void =>
    askForUser({
      title: 'Who do you want to trade with?',
      action: 'Next',
      submit: (user) => askToTrade(me.id, user),
    });
  const empty = (
    <Notice icon={IconArrowsExchange} title="No trades yet">
      Offer items and money for what someone else has. Everything moves at once, or nothing does.
    </Notice>
  );
  return (
    <Page
      title="Trades"
      lead="An offer stays open for 14 days."
      actions={<AddButton onClick={propose}>New trade</AddButton>}
    >
      <PagedRows query={usePages('catalog.listTrades', {})} of="the trades" empty={empty}>
        {(trade) => <TradeRow key={trade.id} trade={trade} own={trade.from_user_id === me.id} />}
      </PagedRows>
    </Page>
  );
}

function TradeRow({ trade, own }: { trade: Trade; own: boolean }): ReactNode {
  const { id, status, offer, request } = trade;
  const pending = status === 'pending';
  const sides = (
    <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
      <Side label="You give" side={own ? offer : request} />
      <Side label="You get" side={own ? request : offer} />
    </SimpleGrid>
  );
  const accept = (): void =>
    confirm({
      title: 'Accept this trade?',
      danger: false,
      fields: () => sides,
      submit: (_, idempotency_key) => api.catalog.acceptTrade({ id, idempotency_key }),
      action: 'Accept trade',
      done: 'The trade is done.',
    });
  return (
    <Row
      title={
        <>
          {own ? 'To' : 'From'} <UserById id={own ? trade.to_user_id : trade.from_user_id} />
        </>
      }
      tags={
        <Tag tone={pending ? 'warn' : status === 'accepted' ? 'good' : 'plain'}>
          {inWords(status)}
        </Tag>
      }
      detail={dotted(
        `Offered ${formatDistance(trade.created_at)}`,
        pending && `Ends ${formatDistance(trade.expires_at)}`,
      )}
      below={sides}
    >
      {pending && own && (
        <ActionButton run={() => api.catalog.cancelTrade({ id })}>Withdraw</ActionButton>
      )}
      {pending && !own && (
        <ActionButton run={() => api.catalog.declineTrade({ id })}>Decline</ActionButton>
      )}
      {pending && !own && <Button onClick={accept}>Accept</Button>}
    </Row>
  );
}

function Side({
  label,
  side: { ownership_ids, money },
}: {
  label: string;
  side: Trade['offer'];
}): ReactNode {
  return (
    <Paper p="sm" radius="md" bg="var(--page)" withBorder={false}>
      <Stack gap={6} align="start">
        <Text size="xs" c="dimmed" fw={600} tt="uppercase">
          {label}
        </Text>
        {ownership_ids.map((id) => (
          <TradedCopy key={id} id={id} />
        ))}
        {money.map((sum) => (
          <Money key={sum.currency} {...sum} />
        ))}
        {ownership_ids.length + money.length === 0 && <Text c="dimmed">Nothing</Text>}
      </Stack>
    </Paper>
  );
}

function TradedCopy({ id }: { id: number }): ReactNode {
  const { data, isError } = useApi('catalog.traceOwnership', { id, limit: 1 });
  const copy = data?.items[0];
  if (!copy) return <Text c="dimmed">{isError ? 'An item that you cannot see' : '…'}</Text>;
  return (
    <Group gap="xs" wrap="nowrap">
      <OwnedArt copy={copy} size={36} />
      <Text fw={500}>{nameOfCopy(copy)}</Text>
    </Group>
  );
}
