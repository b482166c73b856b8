import { Checkbox, Group, NumberInput, ScrollArea, SimpleGrid, Stack, Text } from '@mantine/core';
import type { Input, Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask } from '../dialogs/ask';
import type { Bind } from '../forms/form';
import { inWords } from '../layout/wording';
import { PagedList } from '../lists/paged-list';
import { CURRENCIES } from '../store/money';
import { canChangeHands, nameOfCopy, OwnedArt } from './owned-art';

const NOTHING = { ownership_ids: [] as string[], whole: '', denom: '' };

export function askToTrade(ownId: string, other: Schema<'PublicUser'>): void {
  ask({
    title: `Trade with ${other.username}`,
    wide: true,
    initial: { offer: NOTHING, request: NOTHING },
    submit: ({ offer, request }, idempotency_key) =>
      api.catalog.proposeTrade({
        to_user_id: other.id,
        offer: terms(offer),
        request: terms(request),
        idempotency_key,
      }),
    action: 'Send offer',
    done: `Your offer is with ${other.username}.`,
    fields: (bind) => (
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xl">
        <SidePicker label="You give" field="offer" owner={ownId} bind={bind} />
        <SidePicker label="You get" field="request" owner={other.id} bind={bind} />
      </SimpleGrid>
    ),
  });
}

function terms(side: typeof NOTHING): Input<'catalog.proposeTrade'>['offer'] {
  return {
    ownership_ids: side.ownership_ids.map(Number),
    money: CURRENCIES.map((currency) => ({ currency, amount: Number(side[currency]) })).filter(
      ({ amount }) => amount > 0,
    ),
  };
}

interface Props {
  readonly label: string;
  readonly field: string;
  readonly owner: string;
  readonly bind: Bind;
}

function SidePicker({ label, field, owner, bind }: Props): ReactNode {
  const query = usePages('catalog.listInventory', { user_id: owner });
  const none = <Text c="dimmed">No items that can be traded.</Text>;
  return (
    <Stack role="group" aria-label={label} justify="space-between">
      <Checkbox.Group label={label} labelProps={{ fz: 'lg' }} {...bind(`${field}.ownership_ids`)}>
        <ScrollArea.Autosize mah={260}>
          <PagedList query={query} of="the items" empty={none}>
            {(copies) =>
              copies.some(canChangeHands)
                ? copies.filter(canChangeHands).map((copy) => (
                    <Checkbox
                      key={copy.id}
                      value={String(copy.id)}
                      p={4}
                      styles={{ body: { alignItems: 'center' } }}
                      label={
                        <Group gap="xs" wrap="nowrap">
                          <OwnedArt copy={copy} size={36} />
                          {nameOfCopy(copy)}
                        </Group>
                      }
                    />
                  ))
                : none
            }
          </PagedList>
        </ScrollArea.Autosize>
      </Checkbox.Group>
      <Group grow>
        {CURRENCIES.map((currency) => (
          <NumberInput
            key={currency}
            label={inWords(currency)}
            placeholder="0"
            allowNegative={false}
            decimalScale={2}
            {...bind(`${field}.${currency}`)}
          />
        ))}
      </Group>
    </Stack>
  );
}
