import { Button, Group, Paper, Radio, Stack, Text, TextInput } from '@mantine/core';
import { IconCircleCheck, IconGift } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useSignedIn } from '../accounts/use-signed-in';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { ask } from '../dialogs/ask';
import { count, dotted } from '../layout/wording';
import { userNamed } from '../people/ask-for-user';
import type { Content } from './content-types';
import { formatAmount, Money, Price, stockLeft } from './money';

/** An item's price, and the buttons that buy it. */
export function Offer({ item }: { item: Content }): ReactNode {
  const signedIn = useSignedIn();
  const left = stockLeft(item);
  const available = item.onsale && left !== 0;
  const [, other] = item.prices;
  const terms = dotted(
    other && `or ${formatAmount(other.price)} ${other.currency}`,
    left !== null && (left === 0 ? 'Sold out' : `${left} of ${item.stock} left, each numbered`),
    item.rental_seconds !== null &&
      `Yours for ${count(Math.ceil(item.rental_seconds / 3600), 'hour')}`,
  );
  return (
    <Paper p="lg">
      <Group justify="space-between">
        <div>
          <Text component="div" fz={26}>
            <Price item={item} />
          </Text>
          <Text size="sm" c="dimmed">
            {terms}
          </Text>
        </div>
        <Group gap="xs">
          {available && (
            <Button
              size="md"
              variant="default"
              leftSection={<IconGift size={18} />}
              onClick={signedIn(() => askToBuy(item, true))}
            >
              Gift
            </Button>
          )}
          {item.mine.owned && (
            <Button
              component={Link}
              to="/me/inventory"
              size="md"
              variant="light"
              leftSection={<IconCircleCheck size={18} />}
            >
              You own this
            </Button>
          )}
          {available && !item.mine.owned && (
            <Button size="md" onClick={signedIn(() => askToBuy(item, false))}>
              {item.prices.length > 0 ? 'Buy now' : 'Get it'}
            </Button>
          )}
        </Group>
      </Group>
    </Paper>
  );
}

function askToBuy({ id, name, prices }: Content, gift: boolean): void {
  ask({
    title: gift ? `Give ${name} as a gift` : `Get ${name}`,
    text: prices.length === 0 && 'It costs nothing.',
    initial: { currency: prices[0]?.currency, username: '' },
    submit: async ({ currency, username }, idempotency_key) =>
      api.catalog.purchase({
        id,
        currency,
        idempotency_key,
        expected_price: prices.find((price) => price.currency === currency)?.price ?? 0,
        recipient_id: gift ? (await userNamed(username)).id : undefined,
      }),
    action: prices.length > 0 ? 'Pay' : 'Confirm',
    done: gift ? 'Your gift is on its way.' : `${name} is yours.`,
    fields: (bind) => (
      <>
        {gift && (
          <TextInput
            label="Username"
            description="Who gets it"
            data-autofocus
            {...bind('username')}
          />
        )}
        {prices.length > 0 && (
          <Radio.Group label="Pay with" {...bind('currency')}>
            <Stack gap="sm" mt={4}>
              {prices.map(({ currency, price }) => (
                <Radio
                  key={currency}
                  value={currency}
                  label={<Money amount={price} currency={currency} />}
                  description={<Held currency={currency} />}
                />
              ))}
            </Stack>
          </Radio.Group>
        )}
      </>
    ),
  });
}

function Held({ currency }: { currency: string }): ReactNode {
  const balances = useApi('catalog.getWallet', {}).data?.balances;
  return (
    balances &&
    `You have ${formatAmount(balances.find((it) => it.currency === currency)?.amount ?? 0)}`
  );
}
