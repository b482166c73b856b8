import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Stat({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <Paper px={{ base: 'md', sm: 'lg' }} py="md">
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Text component="div" fz={28} fw={700} lh={1.3}>
        {children}
      </Text>
    </Paper>
  );
}
