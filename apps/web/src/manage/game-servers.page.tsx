import { NumberInput, SimpleGrid, Switch, TextInput } from '@mantine/core';
import { IconServer } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, confirm } from '../dialogs/ask';
import { reveal } from '../dialogs/reveal';
import { ActionMenu, AddButton } from '../forms/action';
import { CHECKED } from '../forms/form';
import { numberOrNull } from '../forms/refusals';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { PagedRows } from '../lists/rows';
import { nameOfServer, type Server, ServerRow } from '../servers/server-row';
import { useManagedGame } from './use-managed-game';

const REFRESH_MS = 10_000;

export function GameServersPage(): ReactNode {
  const game = useManagedGame().slug;
  const me = useMe();
  const empty = (
    <Notice icon={IconServer} title="No servers yet">
      Register one to get its token. Its first heartbeat makes it joinable.
    </Notice>
  );
  return (
    <Page
      title="Servers"
      lead="Where players are seated when they press Play."
      actions={<AddButton onClick={() => askForServer(game)}>Register a server</AddButton>}
    >
      <PagedRows
        query={usePages('server.list', { game, offline: true }, REFRESH_MS)}
        of="the servers"
        empty={empty}
      >
        {(server) => (
          <ServerRow
            key={server.id}
            server={server}
            detail={
              server.type === 'provision'
                ? 'Started by the platform'
                : `${server.socket_host}:${server.socket_port}`
            }
          >
            {server.owner?.id === me.id && <ServerMenu game={game} server={server} />}
          </ServerRow>
        )}
      </PagedRows>
    </Page>
  );
}

function ServerMenu({ game, server }: { game: string; server: Server }): ReactNode {
  const { id } = server;
  const name = nameOfServer(server);
  const actions = {
    Edit: () => askForServer(game, server),
    'Replace its token': () =>
      confirm({
        title: `Replace the token of ${name}?`,
        text: 'The server is cut off until it has the new one.',
        submit: async () =>
          reveal("The server's token", { Token: (await api.server.replaceToken({ id })).token }),
        action: 'Replace',
      }),
    Remove: () =>
      confirm({
        title: `Remove ${name}?`,
        submit: () => api.server.remove({ id }),
        action: 'Remove',
      }),
  };
  return <ActionMenu of={name} actions={actions} />;
}

function askForServer(game: string, server?: Server): void {
  ask({
    title: server ? `Edit ${nameOfServer(server)}` : 'Register a server',
    initial: {
      name: server?.name ?? '',
      socket_host: server?.socket_host ?? '',
      socket_port: server?.socket_port ?? 7777,
      country: server?.country ?? '',
      max_players: server?.max_players ?? '',
      active: server?.active ?? true,
    },
    submit: async (values) => {
      const fields = {
        ...values,
        name: values.name || undefined,
        country: values.country || null,
        max_players: numberOrNull(values.max_players),
      };
      if (server) await api.server.update({ id: server.id, ...fields });
      else
        reveal("The server's token", {
          Token: (await api.server.register({ game, ...fields })).token,
        });
    },
    action: server ? 'Save' : 'Register',
    fields: (bind) => (
      <>
        <TextInput label="Name" data-autofocus {...bind('name')} />
        <SimpleGrid cols={2}>
          <TextInput label="Host" placeholder="play.example.com" {...bind('socket_host')} />
          <NumberInput label="Port" allowDecimal={false} {...bind('socket_port')} />
          <TextInput label="Country" placeholder="DE" {...bind('country')} />
          <NumberInput
            label="Seats"
            placeholder="As the game says"
            allowDecimal={false}
            {...bind('max_players')}
          />
        </SimpleGrid>
        <Switch label="Takes new players" {...bind('active', CHECKED)} />
      </>
    ),
  });
}
