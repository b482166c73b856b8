import { Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { type Pages, usePages } from '../api/use-api';
import { formatDistance } from '../layout/dates';
import { Tag, type Tone } from '../layout/tag';
import { dotted, formatShare, inWords } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { UserById } from '../people/user-link';
import { formatAmount, Money } from '../store/money';

export type Affiliate = Schema<'Affiliate'>;

const TONES: Record<Affiliate['status'], Tone> = {
  pending: 'warn',
  active: 'good',
  suspended: 'bad',
  rejected: 'plain',
};

export function Standing({ status, tier }: Affiliate): ReactNode {
  return (
    <>
      <Tag tone={TONES[status]}>{inWords(status)}</Tag>
      {tier && <Tag tone="brand">{dotted(tier.name, formatShare(tier.commission_rate))}</Tag>}
    </>
  );
}

export function CommissionsOf({ tenant_id, id }: Affiliate): ReactNode {
  return <Commissions query={usePages('engagement.listCommissions', { tenant_id, id })} />;
}

export function Commissions({ query }: { query: Pages<Schema<'Commission'>> }): ReactNode {
  return (
    <PagedRows
      query={query}
      of="the commissions"
      empty={
        <Text c="dimmed" p="md">
          No commissions yet.
        </Text>
      }
    >
      {({
        id,
        referee_id,
        level,
        rate,
        base_amount,
        amount,
        currency_id,
        created_at,
        reversed_at,
      }) => (
        <Row
          key={id}
          title={<UserById id={referee_id} />}
          tags={reversed_at && <Tag tone="bad">Reversed</Tag>}
          detail={dotted(
            `${formatShare(rate)} of ${formatAmount(base_amount)}`,
            `Level ${level}`,
            formatDistance(created_at),
          )}
        >
          <Money amount={amount} currency={currency_id} />
        </Row>
      )}
    </PagedRows>
  );
}
