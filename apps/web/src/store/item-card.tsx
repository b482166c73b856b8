import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Card } from '../covers/cards';
import { inWords } from '../layout/wording';
import type { Content } from './content-types';
import { ItemArt } from './item-art';
import { Price, stockLeft } from './money';

export function ItemCard({
  item,
  to = `/store/${item.id}`,
}: {
  item: Content;
  to?: string;
}): ReactNode {
  return (
    <Card to={to} title={item.name} art={<ItemArt item={item} />} badge={badgeOf(item)}>
      <Text inherit truncate>
        {inWords(item.type)} by {item.author.username}
      </Text>
      <Group mt={2} fz="md">
        <Price item={item} />
      </Group>
    </Card>
  );
}

function badgeOf(item: Content): string | false {
  const left = stockLeft(item);
  if (item.restricted) return 'Restricted';
  if (!item.published) return 'Draft';
  if (item.held) return 'In review';
  if (item.mine.owned && !item.mine.editable) return 'Owned';
  if (left !== null) return left === 0 ? 'Sold out' : `${left.toLocaleString()} left`;
  return item.starred && 'Staff pick';
}
