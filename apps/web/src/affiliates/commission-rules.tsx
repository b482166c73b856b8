import {
  Autocomplete,
  Button,
  NumberInput,
  SimpleGrid,
  Switch,
  Text,
  TextInput,
} from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconPercentage } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { ActionMenu } from '../forms/action';
import { CHECKED } from '../forms/form';
import { Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { formatShare } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { deedOf, EventFields, fromFilterText, toFilterText } from '../referrals/event-fields';
import { useCurrencyCodes } from '../rewards/choices';
import { PERCENT_INPUT, toPercent, toShare } from './shares';

type Rule = Schema<'CommissionRule'>;

export function CommissionRules({ tenant_id }: { tenant_id: string }): ReactNode {
  const currencies = useCurrencyCodes(tenant_id);
  const add = (
    <Button variant="default" onClick={() => askForRule(tenant_id, currencies)}>
      New rule
    </Button>
  );
  return (
    <Part
      title="Commission rules"
      lead="Which events pay, and from which of their numbers."
      actions={add}
    >
      <PagedRows
        query={usePages('engagement.listCommissionRules', { tenant_id })}
        of="the rules"
        empty={
          <Text c="dimmed" p="md">
            Without a rule, nobody earns.
          </Text>
        }
      >
        {(rule) => (
          <Row
            key={rule.id}
            icon={IconPercentage}
            title={rule.name}
            tags={!rule.active && <Tag>Paused</Tag>}
            detail={describe(rule)}
          >
            <ActionMenu
              of={rule.name}
              actions={{
                Edit: () => askForRule(tenant_id, currencies, rule),
                Delete: () =>
                  askToDelete(rule.name, () =>
                    api.engagement.deleteCommissionRule({ tenant_id, id: rule.id }),
                  ),
              }}
            />
          </Row>
        )}
      </PagedRows>
    </Part>
  );
}

function describe({
  use_tier_rate,
  custom_rate,
  commission_field,
  currency_id,
  event_type,
}: Rule): string {
  const share = use_tier_rate ? "The tier's share" : formatShare(custom_rate ?? 0);
  return `${share} of ${commission_field}, in ${currency_id}, when a player ${deedOf(event_type)}`;
}

function askForRule(tenant_id: string, currencies: string[], known?: Rule): void {
  const {
    name = '',
    description,
    event_type = 'purchased',
    commission_field = 'amount',
    use_tier_rate = true,
    active = true,
    currency_id = currencies[0] ?? '',
  } = known ?? {};
  const custom_rate = typeof known?.custom_rate === 'number' ? toPercent(known.custom_rate) : '';
  ask({
    title: known ? `Edit ${name}` : 'New rule',
    initial: {
      name,
      event_type,
      commission_field,
      use_tier_rate,
      active,
      currency_id,
      custom_rate,
      event_filter: toFilterText(known?.event_filter),
    },
    submit: (values) => {
      const fields = {
        ...values,
        tenant_id,
        description,
        event_filter: fromFilterText('event_filter', values.event_filter),
        custom_rate: values.custom_rate === '' ? null : toShare(values.custom_rate),
      };
      return known
        ? api.engagement.replaceCommissionRule({ ...fields, id: known.id })
        : api.engagement.createCommissionRule(fields);
    },
    action: 'Save',
    fields: (bind, { values }) => (
      <>
        <TextInput label="Name" data-autofocus {...bind('name')} />
        <EventFields bind={bind} type="event_type" filter="event_filter" />
        <SimpleGrid cols={2}>
          <TextInput label="A share of the attribute" {...bind('commission_field')} />
          <Autocomplete label="Paid in" data={currencies} {...bind('currency_id')} />
        </SimpleGrid>
        <Switch
          label="The share is that of the affiliate's tier"
          {...bind('use_tier_rate', CHECKED)}
        />
        {!values.use_tier_rate && (
          <NumberInput label="Share" {...PERCENT_INPUT} {...bind('custom_rate')} />
        )}
        <Switch label="Running" {...bind('active', CHECKED)} />
      </>
    ),
  });
}
