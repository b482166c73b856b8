import { Anchor, SimpleGrid } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconArrowDownLeft, IconArrowUpRight, IconWallet } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi, usePages } from '../api/use-api';
import { formatMoment } from '../layout/dates';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page, Part } from '../layout/page';
import { Stat } from '../layout/stat';
import { dotted } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { CURRENCIES, formatAmount, Money } from '../store/money';

type Entry = Schema<'WalletEntry'>;

export function WalletPage(): ReactNode {
  const empty = (
    <Notice icon={IconWallet} title="No movements yet">
      Sales, rewards and purchases are all written down here.
    </Notice>
  );
  return (
    <Page title="Wallet" lead="What you can spend in the store and in trades.">
      <Loaded query={useApi('catalog.getWallet', {})} of="the wallet">
        {({ balances }) => (
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            {CURRENCIES.map((currency) => (
              <Stat key={currency} label={`Balance in ${currency}`}>
                <Money
                  currency={currency}
                  amount={balances.find((it) => it.currency === currency)?.amount ?? 0}
                />
              </Stat>
            ))}
          </SimpleGrid>
        )}
      </Loaded>
      <Part title="History">
        <PagedRows query={usePages('catalog.listWalletEntries', {})} of="the history" empty={empty}>
          {(entry) => <Movement key={entry.id} entry={entry} />}
        </PagedRows>
      </Part>
    </Page>
  );
}

function Movement({ entry }: { entry: Entry }): ReactNode {
  const { kind, amount, currency, balance, memo, content_id } = entry;
  const item = useApi('catalog.getContent', content_id ? { id: content_id } : null).data;
  const verb = {
    grant: 'Received',
    charge: 'Charged',
    purchase: amount > 0 ? 'Sold' : 'Bought',
    refund: 'Refunded',
    trade: 'Trade',
  }[kind];
  return (
    <Row
      icon={amount > 0 ? IconArrowDownLeft : IconArrowUpRight}
      title={
        <>
          {verb}{' '}
          {item && (
            <Anchor component={Link} to={`/store/${item.id}`} inherit underline="always">
              {item.name}
            </Anchor>
          )}
        </>
      }
      detail={dotted(memo, formatMoment(entry.created_at), `Balance ${formatAmount(balance)}`)}
    >
      <Money amount={amount} currency={currency} signed />
    </Row>
  );
}
