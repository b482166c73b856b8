import { Button, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { type Icon, IconPlugConnectedX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { explain } from '../api/failures';

interface Props {
  readonly icon: Icon;
  readonly title: string;
  /** 1 where the notice is the whole page. */
  readonly level?: 1 | 3;
  readonly children: ReactNode;
  readonly action?: ReactNode;
}

/** Stands where there is nothing to show, and says why. */
export function Notice({ icon: Icon, title, level = 3, children, action }: Props): ReactNode {
  return (
    <Stack align="center" ta="center" gap={6} px="md" py={level === 1 ? '12vh' : 40}>
      <ThemeIcon variant="light" size={level === 1 ? 88 : 56} radius="50%" mb="xs">
        <Icon size="55%" stroke={1.5} />
      </ThemeIcon>
      <Title order={level}>{title}</Title>
      <Text c="dimmed" maw={420} mb={action ? 'sm' : 0}>
        {children}
      </Text>
      {action}
    </Stack>
  );
}

interface FailedQuery {
  readonly error: unknown;
  readonly isFetching: boolean;
  readonly refetch: () => Promise<unknown>;
}

export function LoadFailure({ of, query }: { of: string; query: FailedQuery }): ReactNode {
  const retry = (
    <Button variant="light" loading={query.isFetching} onClick={() => void query.refetch()}>
      Try again
    </Button>
  );
  return (
    <div role="alert">
      <Notice icon={IconPlugConnectedX} title={`Could not load ${of}`} action={retry}>
        {explain(query.error)}
      </Notice>
    </div>
  );
}
