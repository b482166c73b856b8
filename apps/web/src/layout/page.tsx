import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { PageTitle } from './page-title';

interface Props {
  readonly title: string;
  readonly lead?: ReactNode;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Page({ title, lead, actions, children }: Props): ReactNode {
  return (
    <Stack gap="lg">
      <PageTitle>{title}</PageTitle>
      <Heading lead={lead} actions={actions}>
        <Title>{title}</Title>
      </Heading>
      {children}
    </Stack>
  );
}

/** A titled part of a page. */
export function Part({ title, lead, actions, children }: Props): ReactNode {
  return (
    <Stack component="section" gap="sm" aria-label={title}>
      <Heading lead={lead} actions={actions}>
        <Title order={2} size="h3">
          {title}
        </Title>
      </Heading>
      {children}
    </Stack>
  );
}

/** The same, on a card. */
export function Panel(props: Props): ReactNode {
  return (
    <Paper p="lg" miw={0}>
      <Part {...props} />
    </Paper>
  );
}

function Heading({ lead, actions, children }: Omit<Props, 'title'>): ReactNode {
  return (
    <Group justify="space-between" gap="sm">
      <div style={{ flex: '1 1 220px', minWidth: 0 }}>
        {children}
        {lead && (
          <Text component="div" c="dimmed">
            {lead}
          </Text>
        )}
      </div>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}
