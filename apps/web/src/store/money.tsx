import { Group } from '@mantine/core';
import { IconCoinFilled, IconDiamondFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Content } from './content-types';

export const CURRENCIES = ['whole', 'denom'] as const;
export type Currency = (typeof CURRENCIES)[number];

export function formatAmount(amount: number, signed?: boolean): string {
  const digits = Number.isInteger(amount) ? 0 : 2;
  return amount.toLocaleString(undefined, {
    minimumFractionDigits: digits,
    signDisplay: signed ? 'exceptZero' : 'auto',
  });
}

interface Props {
  readonly amount: number;
  readonly currency: string;
  readonly signed?: boolean;
}

export function Money({ amount, currency, signed }: Props): ReactNode {
  const [Icon, color] =
    currency === 'denom' ? [IconDiamondFilled, '#22a6c9'] : [IconCoinFilled, '#e8a410'];
  return (
    <Group
      component="span"
      display="inline-flex"
      gap="0.25em"
      wrap="nowrap"
      fw={600}
      c="var(--mantine-color-text)"
    >
      <Icon size="1.1em" color={color} style={{ flex: 'none' }} />
      <span style={{ whiteSpace: 'nowrap' }}>
        {formatAmount(amount, signed)} <small style={{ fontWeight: 400 }}>{currency}</small>
      </span>
    </Group>
  );
}

export function Sums({ sums }: { sums: readonly Props[] }): ReactNode {
  if (sums.length === 0) return 0;
  return sums.map((sum) => (
    <div key={sum.currency}>
      <Money {...sum} />
    </div>
  ));
}

export function Price({ item }: { item: Content }): ReactNode {
  const [first] = item.prices;
  if (!item.onsale) return item.open_source ? 'Open source' : 'Not for sale';
  return first ? <Money amount={first.price} currency={first.currency} /> : <b>Free</b>;
}

export function stockLeft({ stock, sold }: Content): number | null {
  return stock === null ? null : Math.max(stock - sold, 0);
}
