import { Button, NumberInput, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconStairsUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { ActionMenu } from '../forms/action';
import { Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { count, formatShare } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { formatAmount } from '../store/money';
import { PERCENT_INPUT, toPercent, toShare } from './shares';

export function Tiers({ tenant_id }: { tenant_id: string }): ReactNode {
  const add = (
    <Button variant="default" onClick={() => askForTier(tenant_id)}>
      New tier
    </Button>
  );
  return (
    <Part
      title="Tiers"
      lead="Of those that an affiliate reaches, the one of the highest priority applies."
      actions={add}
    >
      <PagedRows
        query={usePages('engagement.listAffiliateTiers', { tenant_id })}
        of="the tiers"
        empty={
          <Text c="dimmed" p="md">
            No tiers yet.
          </Text>
        }
      >
        {(tier) => (
          <Row
            key={tier.id}
            icon={IconStairsUp}
            title={tier.name}
            tags={<Tag tone="brand">{formatShare(tier.commission_rate)}</Tag>}
            detail={`From ${count(tier.min_referrals, 'player')} and a revenue of ${formatAmount(tier.min_referee_revenue)}`}
          >
            <ActionMenu
              of={tier.name}
              actions={{
                Edit: () => askForTier(tenant_id, tier),
                Delete: () =>
                  askToDelete(tier.name, () =>
                    api.engagement.deleteAffiliateTier({ tenant_id, id: tier.id }),
                  ),
              }}
            />
          </Row>
        )}
      </PagedRows>
    </Part>
  );
}

function askForTier(tenant_id: string, known?: Schema<'AffiliateTier'>): void {
  const {
    name = '',
    description,
    commission_rate = 0.05,
    min_referrals = 0,
    min_referee_revenue = 0,
    priority = 0,
  } = known ?? {};
  ask({
    title: known ? `Edit ${name}` : 'New tier',
    initial: {
      name,
      commission_rate: toPercent(commission_rate),
      min_referrals,
      min_referee_revenue,
      priority,
    },
    submit: (values) => {
      const fields = {
        ...values,
        tenant_id,
        description,
        commission_rate: toShare(values.commission_rate),
      };
      return known
        ? api.engagement.replaceAffiliateTier({ ...fields, id: known.id })
        : api.engagement.createAffiliateTier(fields);
    },
    action: 'Save',
    fields: (bind) => (
      <>
        <TextInput label="Name" data-autofocus {...bind('name')} />
        <SimpleGrid cols={2}>
          <NumberInput label="Share" {...PERCENT_INPUT} {...bind('commission_rate')} />
          <NumberInput label="Priority" allowDecimal={false} {...bind('priority')} />
          <NumberInput label="Players needed" allowDecimal={false} {...bind('min_referrals')} />
          <NumberInput label="Revenue needed" {...bind('min_referee_revenue')} />
        </SimpleGrid>
      </>
    ),
  });
}
