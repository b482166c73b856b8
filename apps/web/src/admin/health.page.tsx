import { Alert, Group, Paper, SimpleGrid, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconAlertTriangle, IconCircleCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { clientOver } from '../api/api';
import { Loaded } from '../layout/loaded';
import { Page, Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { inWords } from '../layout/wording';
import { type Service, SERVICES } from './services';

const REFRESH_MS = 5_000;

/** A platform that is not ready says so with status 503, and the same body. */
const probe = clientOver(async (url, init) => {
  const response = await fetch(url, init);
  return response.status === 503 ? new Response(response.body) : response;
}, 0);

export function HealthPage(): ReactNode {
  const query = useQuery({
    queryKey: ['health'],
    queryFn: () => probe.health.ready({ all: true }),
    refetchInterval: REFRESH_MS,
  });
  return (
    <Page title="Health" lead="Asked again every five seconds.">
      <Loaded
        query={{ ...query, data: query.isError ? undefined : query.data } as typeof query}
        of="the checks"
      >
        {(readiness) => <Checks {...readiness} />}
      </Loaded>
    </Page>
  );
}

function Checks({ ready, checks }: Schema<'Readiness'>): ReactNode {
  const all = Object.entries(checks);
  const down = all.filter(([, up]) => !up).map(([name]) => name);
  const cards = (services: boolean): ReactNode => (
    <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }} spacing="sm">
      {all
        .filter(([name]) => name in SERVICES === services)
        .map(([name, up]) => (
          <Paper key={name} p="md">
            <Group justify="space-between">
              <Text fw={600}>{name === 'nats' ? 'NATS' : inWords(name)}</Text>
              <Tag tone={up ? 'good' : 'bad'}>{up ? 'Up' : 'Down'}</Tag>
            </Group>
            <Text size="sm" c="dimmed">
              {SERVICES[name as Service]}
            </Text>
          </Paper>
        ))}
    </SimpleGrid>
  );
  return (
    <>
      <Alert
        role="status"
        color={ready ? 'teal' : 'red'}
        icon={ready ? <IconCircleCheck /> : <IconAlertTriangle />}
        fw={600}
      >
        {ready ? 'Everything answers.' : `No answer from: ${down.join(', ')}.`}
      </Alert>
      <Part title="Services">{cards(true)}</Part>
      <Part title="The gateway's connections">{cards(false)}</Part>
    </>
  );
}
