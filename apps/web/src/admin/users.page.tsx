import { Group, Text } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { type Account, useMe } from '../accounts/use-user';
import { UserAvatar } from '../accounts/user-avatar';
import { usePages } from '../api/use-api';
import { ActionMenu, AddButton } from '../forms/action';
import { formatMoment } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { SearchFilter, useFilter } from '../lists/filters';
import { PagedTable } from '../lists/paged-table';
import { UserLink } from '../people/user-link';
import { actionsOn, askToCreateUser, isBlocked } from './user-actions';

/** Everyone has these, so they say nothing. */
const USUAL_ROLES = ['user', 'developer'];

export function UsersPage(): ReactNode {
  const add = <AddButton onClick={() => askToCreateUser()}>New user</AddButton>;
  return (
    <Page title="Users" lead="Everyone with an account." actions={add}>
      <Accounts />
    </Page>
  );
}

export function AdminsPage(): ReactNode {
  const add = useMe().roles.includes('admin') && (
    <AddButton onClick={() => askToCreateUser('admin')}>New admin</AddButton>
  );
  return (
    <Page
      title="Admins"
      lead="They hold every privilege. The last one cannot be removed."
      actions={add}
    >
      <Accounts role="admin" />
    </Page>
  );
}

function Accounts({ role }: { role?: string }): ReactNode {
  const me = useMe();
  const [search] = useFilter('q');
  const empty = (
    <Notice icon={IconUsers} title="Nobody matches">
      Search for a part of a username or an e-mail address.
    </Notice>
  );
  return (
    <>
      <Group>
        <SearchFilter label="Search by name or e-mail" />
      </Group>
      <PagedTable
        query={usePages('auth.listUsers', { search, role })}
        of="the users"
        empty={empty}
        columns={{
          User: (user) => <Identity user={user} />,
          Standing: (user) => <Standing user={user} />,
          Registered: ({ created_at }) => formatMoment(created_at),
          'Last sign-in': ({ login_at, created_at }) =>
            login_at === created_at ? 'Not since registering' : formatMoment(login_at),
        }}
        actions={(user) => <ActionMenu of={user.username} actions={actionsOn(user, me)} />}
      />
    </>
  );
}

function Identity({ user: { username, email } }: { user: Account }): ReactNode {
  return (
    <Group gap="sm" wrap="nowrap">
      <UserAvatar name={username} size={36} />
      <div>
        <UserLink name={username} />
        <Text size="xs" c="dimmed">
          {email}
        </Text>
      </div>
    </Group>
  );
}

function Standing({ user }: { user: Account }): ReactNode {
  const roles = user.roles.filter((role) => !USUAL_ROLES.includes(role));
  return (
    <Group gap={4}>
      {isBlocked(user) && <Tag tone="bad">Blocked</Tag>}
      {!user.activated && <Tag tone="warn">Deactivated</Tag>}
      {roles.length === 0 && <Tag>{user.guest ? 'Guest' : 'Member'}</Tag>}
      {roles.map((role) => (
        <Tag key={role} tone="brand">
          {role}
        </Tag>
      ))}
    </Group>
  );
}
