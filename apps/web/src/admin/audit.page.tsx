import { Code, Group, Select, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconHistory } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { usePages } from '../api/use-api';
import { openDialog } from '../dialogs/dialog-store';
import { ActionMenu } from '../forms/action';
import { formatMoment } from '../layout/dates';
import { JsonView } from '../layout/json-view';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { inWords } from '../layout/wording';
import { SearchFilter, useFilter } from '../lists/filters';
import { PagedTable } from '../lists/paged-table';
import { UserById } from '../people/user-link';
import { SERVICE_NAMES } from './services';

type Entry = Schema<'AuditEntry'>;

export function AuditPage(): ReactNode {
  const [action] = useFilter('action');
  const [actor_id, setActor] = useFilter('actor');
  const [given, setService] = useFilter('service');
  const service = SERVICE_NAMES.find((name) => name === given);
  const actionsOn = (entry: Entry): Record<string, false | (() => void)> => ({
    Details: () => openDialog(entry.action, <JsonView value={entry} />, true),
    'Only by this user':
      !actor_id && entry.actor.kind === 'user' && (() => setActor(entry.actor.id)),
    'By anyone': !!actor_id && (() => setActor(null)),
  });
  const empty = (
    <Notice icon={IconHistory} title="No entries match">
      An action is found by its whole name, such as ban.create.
    </Notice>
  );
  return (
    <Page title="Audit log" lead="Who did what, the newest first.">
      <Group gap="sm">
        <SearchFilter name="action" label="An action's name" />
        <Select
          aria-label="Service"
          placeholder="Every service"
          allowDeselect
          data={SERVICE_NAMES}
          value={service ?? null}
          onChange={setService}
        />
      </Group>
      <PagedTable
        query={usePages('auth.listAuditLog', { action, service, actor_id })}
        of="the log"
        empty={empty}
        columns={{
          Action: (entry) => <Code fz="sm">{entry.action}</Code>,
          By: ({ actor }) =>
            actor.kind === 'user' ? <UserById id={actor.id} /> : inWords(actor.kind),
          On: ({ target }) =>
            target.type === 'user' ? (
              <UserById id={target.id} />
            ) : (
              `${inWords(target.type)} ${target.id}`
            ),
          When: ({ at }) => (
            <Text inherit c="dimmed">
              {formatMoment(at)}
            </Text>
          ),
        }}
        actions={(entry) => <ActionMenu of={`entry ${entry.id}`} actions={actionsOn(entry)} />}
      />
    </Page>
  );
}
