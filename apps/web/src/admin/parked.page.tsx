import { Paper, Stack, Text } from '@mantine/core';
import { IconParking } from '@tabler/icons-react';
import { useQueries } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ActionButton } from '../forms/action';
import { formatDistance } from '../layout/dates';
import { JsonView } from '../layout/json-view';
import { Placeholder } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page, Part } from '../layout/page';
import { count, dotted, inWords } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { type Service, SERVICE_NAMES } from './services';

export function ParkedPage(): ReactNode {
  const peeks = useQueries({
    queries: SERVICE_NAMES.map((service) => ({
      queryKey: ['parkedEvents.list', service],
      queryFn: () => api.parkedEvents.list({ service, limit: 1 }, { retries: 0 }),
    })),
  });
  const troubled = SERVICE_NAMES.filter(
    (_, index) => peeks[index]?.isError || peeks[index]?.data?.items.length,
  );
  const pending = peeks.some(({ isPending }) => isPending);
  return (
    <Page
      title="Parked events"
      lead="Events that a service kept failing on. Fix the cause, then replay them."
    >
      {troubled.map((service) => (
        <Parked key={service} service={service} />
      ))}
      {pending && <Placeholder />}
      {!pending && troubled.length === 0 && (
        <Paper>
          <Notice icon={IconParking} title="Nothing is parked">
            Every service has handled all of its events.
          </Notice>
        </Paper>
      )}
    </Page>
  );
}

function Parked({ service }: { service: Service }): ReactNode {
  return (
    <Part title={inWords(service)}>
      <PagedRows query={usePages('parkedEvents.list', { service })} of="its events" empty={null}>
        {({ id, name, error, attempts, parked_at, payload_preview }) => (
          <Row
            key={id}
            icon={IconParking}
            title={name}
            detail={dotted(count(attempts, 'attempt'), `Parked ${formatDistance(parked_at)}`)}
            below={
              <Stack gap="xs">
                <Text size="sm" c="var(--mantine-color-error)">
                  {error}
                </Text>
                <JsonView value={payload_preview} />
              </Stack>
            }
          >
            <ActionButton
              variant="light"
              run={() => api.parkedEvents.replay({ service, id })}
              done="Replayed."
            >
              Replay
            </ActionButton>
          </Row>
        )}
      </PagedRows>
    </Part>
  );
}
