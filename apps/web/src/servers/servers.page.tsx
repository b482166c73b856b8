import { Button, Chip, Container, Group, Popover, Stack, Text } from '@mantine/core';
import { IconServerOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { UserAvatar } from '../accounts/user-avatar';
import { useApi, usePages } from '../api/use-api';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { SearchFilter, useFilter } from '../lists/filters';
import { PagedRows } from '../lists/rows';
import { UserLink } from '../people/user-link';
import { nameOfServer, type Server, ServerRow } from './server-row';

const REFRESH_MS = 10_000;

export function ServersPage(): ReactNode {
  const [q] = useFilter('q');
  const [game, setGame] = useFilter('game');
  const [room, setRoom] = useFilter('room');
  const [busy, setBusy] = useFilter('busy');
  const [official, setOfficial] = useFilter('official');
  const only = (flag?: string): true | undefined => (flag ? true : undefined);
  const query = usePages(
    'server.list',
    { q, game, has_room: only(room), has_players: only(busy), trusted: only(official) },
    REFRESH_MS,
  );
  const chips = [
    ['Has room', room, setRoom],
    ['Has players', busy, setBusy],
    ['Official', official, setOfficial],
    ...(game ? ([[game, game, setGame]] as const) : []),
  ] as const;

  const empty = (
    <Notice icon={IconServerOff} title="No servers online">
      Many games start one when you press Play, and others need none.
    </Notice>
  );
  return (
    <Container size={1020}>
      <Page title="Servers" lead="Pick where to play, or press Play on a game and be seated.">
        <Group gap={8}>
          <SearchFilter label="Search servers" />
          {chips.map(([label, on, set]) => (
            <Chip key={label} checked={!!on} onChange={(checked) => set(checked ? 'yes' : null)}>
              {label}
            </Chip>
          ))}
        </Group>
        <PagedRows query={query} of="the servers" empty={empty}>
          {(server) => <Listed key={server.id} server={server} />}
        </PagedRows>
      </Page>
    </Container>
  );
}

function Listed({ server }: { server: Server }): ReactNode {
  const { id, game, players, max_players } = server;
  const name = nameOfServer(server);
  const title = useApi('catalog.getGame', game && { game: game.slug }).data?.name;
  return (
    <ServerRow server={server} detail={title}>
      <Popover shadow="md" trapFocus returnFocus>
        <Popover.Target>
          <Button variant="default" aria-label={`Players on ${name}`}>
            Players
          </Button>
        </Popover.Target>
        <Popover.Dropdown miw={200} mah={320} style={{ overflowY: 'auto' }}>
          <Players id={id} />
        </Popover.Dropdown>
      </Popover>
      {game && players !== max_players && (
        <Button
          component={Link}
          to={`/games/${game.slug}?server=${id}`}
          aria-label={`Join ${name}`}
        >
          Join
        </Button>
      )}
    </ServerRow>
  );
}

function Players({ id }: { id: number }): ReactNode {
  return (
    <Loaded query={useApi('server.listPlayers', { id })} of="the players">
      {({ items }) => (
        <Stack gap="xs">
          {items.length === 0 && <Text c="dimmed">Nobody is here yet.</Text>}
          {items.map(({ username }) => (
            <Group key={username} gap="xs">
              <UserAvatar name={username} size={28} />
              <UserLink name={username} />
            </Group>
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
