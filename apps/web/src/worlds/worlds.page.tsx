import { Anchor, TextInput } from '@mantine/core';
import { IconWorld } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { ActionMenu, AddButton } from '../forms/action';
import { formatDistance } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { count, dotted } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { useManagedGame } from '../manage/use-managed-game';

export function WorldsPage(): ReactNode {
  const game = useManagedGame().slug;
  const navigate = useNavigate();
  const create = (): void =>
    askForName('New world', '', async (name) =>
      navigate(String((await api.game.createWorld({ game, name })).id)),
    );
  const empty = (
    <Notice icon={IconWorld} title="No worlds yet">
      A world holds typed entities and the relationships between them.
    </Notice>
  );
  return (
    <Page
      title="Worlds"
      lead="The state that your servers and players share."
      actions={<AddButton onClick={create}>New world</AddButton>}
    >
      <PagedRows query={usePages('game.listWorlds', { game })} of="the worlds" empty={empty}>
        {({ id, name, counts, updated_at }) => (
          <Row
            key={id}
            icon={IconWorld}
            title={
              <Anchor component={Link} to={String(id)} inherit>
                {name}
              </Anchor>
            }
            detail={dotted(
              count(counts.entity_instances, 'entity', 'entities'),
              count(counts.relationship_instances, 'relationship'),
              `Changed ${formatDistance(updated_at)}`,
            )}
          >
            <ActionMenu
              of={name}
              actions={{
                Rename: () =>
                  askForName(`Rename ${name}`, name, (next) =>
                    api.game.updateWorld({ id, name: next }),
                  ),
                Delete: () =>
                  askToDelete(
                    name,
                    () => api.game.deleteWorld({ id }),
                    'All that is in it goes too. Its published versions stay.',
                  ),
              }}
            />
          </Row>
        )}
      </PagedRows>
    </Page>
  );
}

function askForName(title: string, name: string, save: (name: string) => Promise<unknown>): void {
  ask({
    title,
    initial: { name },
    submit: (values) => save(values.name),
    action: 'Save',
    fields: (bind) => <TextInput label="Name" data-autofocus {...bind('name')} />,
  });
}
