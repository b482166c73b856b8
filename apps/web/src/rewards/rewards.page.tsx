import {
  Autocomplete,
  Button,
  Group,
  NumberInput,
  Select,
  SimpleGrid,
  Textarea,
  TextInput,
} from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconGift, IconTrophy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { ActionButton, ActionMenu, AddButton } from '../forms/action';
import { parseJson, refuseField } from '../forms/refusals';
import { Notice } from '../layout/notice';
import { Page, Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { optionsOf } from '../lists/filters';
import { PagedRows, Row } from '../lists/rows';
import { useManagedGame } from '../manage/use-managed-game';
import { UserById } from '../people/user-link';
import { useCurrencyCodes } from './choices';
import { OrderRow, REWARD_ICONS } from './order-row';

type Reward = Schema<'Reward'>;

const TYPES = {
  currency: 'Money',
  item: 'A store item',
  custom: 'Something that the game hands out',
};

export function RewardsPage(): ReactNode {
  const tenant_id = useManagedGame().slug;
  const currencies = useCurrencyCodes(tenant_id);
  const noRewards = (
    <Notice icon={IconGift} title="No rewards yet">
      Define what can be won once, and use it in wheels and campaigns.
    </Notice>
  );
  const noOrders = (
    <Notice icon={IconTrophy} title="Nothing won yet">
      Every win is listed here, with whether it has arrived.
    </Notice>
  );
  const addCurrency = (
    <Button variant="default" onClick={() => askForCurrency(tenant_id)}>
      New currency
    </Button>
  );
  return (
    <Page
      title="Rewards"
      lead="What players can win."
      actions={
        <AddButton onClick={() => askForReward(tenant_id, currencies)}>New reward</AddButton>
      }
    >
      <PagedRows
        query={usePages('engagement.listRewards', { tenant_id })}
        of="the rewards"
        empty={noRewards}
      >
        {(reward) => (
          <Row
            key={reward.id}
            icon={REWARD_ICONS[reward.reward_type]}
            title={reward.name}
            detail={dotted(TYPES[reward.reward_type], reward.description)}
          >
            <ActionMenu
              of={reward.name}
              actions={{
                Edit: () => askForReward(tenant_id, currencies, reward),
                Delete: () =>
                  askToDelete(reward.name, () =>
                    api.engagement.deleteReward({ tenant_id, id: reward.id }),
                  ),
              }}
            />
          </Row>
        )}
      </PagedRows>
      <Part
        title="Currencies"
        lead="The game's own money, which it can hand out freely."
        actions={addCurrency}
      >
        <Group gap={6}>
          {currencies.map((code) => (
            <Tag key={code} tone="brand">
              {code}
            </Tag>
          ))}
        </Group>
      </Part>
      <Part title="Won by players">
        <PagedRows
          query={usePages('engagement.listOrders', { tenant_id })}
          of="the wins"
          empty={noOrders}
        >
          {(order) => (
            <OrderRow key={order.id} order={order}>
              <UserById id={order.user_id} />
              {order.status === 'failed' && (
                <ActionButton run={() => api.engagement.retryOrder({ tenant_id, id: order.id })}>
                  Retry
                </ActionButton>
              )}
            </OrderRow>
          )}
        </PagedRows>
      </Part>
    </Page>
  );
}

function askForCurrency(game: string): void {
  ask({
    title: 'New currency',
    initial: { code: '', name: '' },
    submit: ({ code, name }) => {
      // The code is a part of the request's path.
      if (!code.trim()) throw refuseField('code', 'Enter a code.');
      return api.catalog.defineCurrency({ game, code, name });
    },
    action: 'Save',
    fields: (bind) => (
      <>
        <TextInput label="Code" placeholder="gems" data-autofocus {...bind('code')} />
        <TextInput label="Name" placeholder="Gems" {...bind('name')} />
      </>
    ),
  });
}

function askForReward(tenant_id: string, currencies: string[], known?: Reward): void {
  ask({
    title: known ? `Edit ${known.name}` : 'New reward',
    initial: {
      name: known?.name ?? '',
      reward_type: known?.reward_type ?? 'currency',
      payload: { currency: currencies[0] ?? '', amount: 10, content_id: '', ...known?.payload },
      json: JSON.stringify(known?.payload ?? {}, null, 2),
    },
    submit: ({ name, reward_type, payload: { currency, amount, content_id }, json }) => {
      const typed = reward_type === 'item' ? { content_id } : { currency, amount };
      const payload = reward_type === 'custom' ? parseJson<Reward['payload']>('json', json) : typed;
      const fields = { tenant_id, name, reward_type, payload, description: known?.description };
      return known
        ? api.engagement.replaceReward({ ...fields, id: known.id })
        : api.engagement.createReward(fields);
    },
    action: 'Save',
    fields: (bind, { values: { reward_type } }) => (
      <>
        <TextInput label="Name" placeholder="100 gems" data-autofocus {...bind('name')} />
        <Select label="Kind" data={optionsOf(TYPES)} {...bind('reward_type')} />
        {reward_type === 'currency' && (
          <SimpleGrid cols={2}>
            <NumberInput label="Amount" decimalScale={2} {...bind('payload.amount')} />
            <Autocomplete label="Currency" data={currencies} {...bind('payload.currency')} />
          </SimpleGrid>
        )}
        {reward_type === 'item' && (
          <NumberInput
            label="Item"
            description="The number in its address in the store"
            allowDecimal={false}
            {...bind('payload.content_id')}
          />
        )}
        {reward_type === 'custom' && (
          <Textarea
            label="Data"
            description="A JSON object, which the game reads from the order"
            autosize
            minRows={3}
            {...bind('json')}
          />
        )}
      </>
    ),
  });
}
