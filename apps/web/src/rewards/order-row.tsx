import type { Schema } from '@playfield/sdk';
import { type Icon, IconCoins, IconGift, IconShirt } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatDistance } from '../layout/dates';
import { Tag } from '../layout/tag';
import { dotted, inWords } from '../layout/wording';
import { Row } from '../lists/rows';

type Order = Schema<'RewardOrder'>;

export const REWARD_ICONS: Record<Order['reward_type'], Icon> = {
  currency: IconCoins,
  item: IconShirt,
  custom: IconGift,
};

export function OrderRow({ order, children }: { order: Order; children?: ReactNode }): ReactNode {
  const { name, reward_type, source_type, status, note, created_at } = order;
  const tags = status !== 'fulfilled' && (
    <Tag tone={status === 'failed' ? 'bad' : 'warn'}>
      {status === 'failed' ? 'Failed' : 'On its way'}
    </Tag>
  );
  return (
    <Row
      icon={REWARD_ICONS[reward_type]}
      title={name}
      tags={tags}
      detail={dotted(inWords(source_type), formatDistance(created_at), note)}
    >
      {children}
    </Row>
  );
}
