import { SimpleGrid, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Bind } from '../forms/form';
import { formatDistance } from '../layout/dates';
import { Tag } from '../layout/tag';

interface Schedule {
  readonly active: boolean;
  readonly starts_at: string | null;
  readonly ends_at: string | null;
}

export function ScheduleTag({ active, starts_at, ends_at }: Schedule): ReactNode {
  const [now] = useState(Date.now);
  if (!active) return <Tag>Paused</Tag>;
  if (ends_at && Date.parse(ends_at) <= now) return <Tag>Over</Tag>;
  if (starts_at && Date.parse(starts_at) > now)
    return <Tag tone="warn">Starts {formatDistance(starts_at)}</Tag>;
  return <Tag tone="good">Running</Tag>;
}

export function ScheduleFields({ bind, within = '' }: { bind: Bind; within?: string }): ReactNode {
  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }}>
      <TextInput label="From" type="datetime-local" {...bind(`${within}starts_at`)} />
      <TextInput label="Until" type="datetime-local" {...bind(`${within}ends_at`)} />
    </SimpleGrid>
  );
}
