import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';

const COLORS = { plain: 'gray', brand: 'brand', good: 'teal', warn: 'orange', bad: 'red' };

export type Tone = keyof typeof COLORS;

export function Tag({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <Badge component="span" variant="light" color={COLORS[tone]} tt="none" fw={600} flex="none">
      {children}
    </Badge>
  );
}
