import { Checkbox, NumberInput, PasswordInput, Select, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Account } from '../accounts/use-user';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { ask, confirm } from '../dialogs/ask';
import { perform } from '../forms/action';
import type { Bind } from '../forms/form';
import { Loaded } from '../layout/loaded';
import { CURRENCIES, type Currency } from '../store/money';

const USUAL_CURRENCY = 'whole' as Currency;

export function isBlocked({ notices }: Account): boolean {
  return notices.some(({ privileges }) => privileges === null);
}

export function actionsOn(user: Account, me: Account): Record<string, false | (() => unknown)> {
  const { id: user_id, username, activated } = user;
  const other = user_id !== me.id;
  const may = (privilege: string): boolean => me.privileges.includes(privilege);
  const erase = (): void =>
    confirm({
      title: `Delete ${username}?`,
      text: 'Their account and data go for good. Their games and public works stay, without an author.',
      submit: () => api.auth.eraseUser({ user_id }),
      action: 'Delete',
      done: `${username} is deleted.`,
    });
  return {
    Edit: () => askToEdit(user),
    Roles: may('grant') && (() => askForRoles(user)),
    'Grant money': may('economy') && (() => askToGrant(user)),
    [activated ? 'Deactivate' : 'Activate']:
      other &&
      (() => perform(() => api.auth.setUserActivation({ user_id, activated: !activated }))),
    Unblock:
      may('ban') &&
      isBlocked(user) &&
      (() => perform(() => unblock(user_id), `${username} is unblocked.`)),
    Block: may('ban') && other && !isBlocked(user) && (() => askToBlock(user)),
    Delete: other && erase,
  };
}

export function askToCreateUser(role?: string): void {
  ask({
    title: `New ${role ?? 'user'}`,
    initial: { username: '', email: '', password: '' },
    submit: async ({ email, ...values }) => {
      const { id } = await api.auth.createUser({ ...values, email: email || undefined });
      if (role) await api.auth.grantRole({ user_id: id, role });
    },
    action: 'Create',
    done: 'The account is ready.',
    fields: (bind) => (
      <>
        <TextInput label="Username" autoComplete="off" data-autofocus {...bind('username')} />
        <TextInput label="E-mail" description="Optional" type="email" {...bind('email')} />
        <PasswordInput label="Password" autoComplete="new-password" {...bind('password')} />
      </>
    ),
  });
}

function askToEdit({ id, username }: Account): void {
  ask({
    title: `Edit ${username}`,
    initial: { username, password: '' },
    submit: (values) =>
      api.auth.updateUser({
        user_id: id,
        username: values.username,
        password: values.password || undefined,
      }),
    action: 'Save',
    fields: (bind) => (
      <>
        <TextInput label="Username" autoComplete="off" data-autofocus {...bind('username')} />
        <PasswordInput
          label="New password"
          description="Empty keeps theirs. A new one signs them out."
          autoComplete="new-password"
          {...bind('password')}
        />
      </>
    ),
  });
}

function askToBlock({ id, username }: Account): void {
  ask({
    title: `Block ${username}`,
    text: 'They are refused everywhere at once, and their scores are hidden.',
    initial: { reason: 'You have been blocked by an administrator' },
    submit: ({ reason }) => api.auth.createBan({ user_id: id, reason }),
    action: 'Block',
    danger: true,
    fields: (bind) => (
      <TextInput
        label="Reason"
        description="They are shown this"
        data-autofocus
        {...bind('reason')}
      />
    ),
  });
}

async function unblock(user_id: string): Promise<void> {
  const { items } = await api.auth.listBans({ user_id, active: true, limit: 100 });
  for (const { id, privileges } of items) if (privileges === null) await api.auth.liftBan({ id });
}

function askForRoles({ id: user_id, username, roles: held }: Account): void {
  ask({
    title: `The roles of ${username}`,
    initial: { roles: held },
    submit: async ({ roles }) => {
      for (const role of roles)
        if (!held.includes(role)) await api.auth.grantRole({ user_id, role });
      for (const role of held)
        if (!roles.includes(role)) await api.auth.revokeRole({ user_id, role });
    },
    action: 'Save',
    fields: (bind) => <RoleBoxes bind={bind} />,
  });
}

function RoleBoxes({ bind }: { bind: Bind }): ReactNode {
  return (
    <Loaded query={useApi('auth.listRoles', {})} of="the roles">
      {({ items }) => (
        <Checkbox.Group aria-label="Roles" {...bind('roles')}>
          {items.map(({ role, privileges }) => (
            <Checkbox
              key={role}
              value={role}
              label={role}
              description={privileges.join(', ')}
              mb="sm"
            />
          ))}
        </Checkbox.Group>
      )}
    </Loaded>
  );
}

function askToGrant({ id, username }: Account): void {
  ask({
    title: `Grant money to ${username}`,
    initial: { amount: 10, currency: USUAL_CURRENCY, memo: '' },
    submit: ({ memo, ...sum }, idempotency_key) =>
      api.catalog.grant({ user_id: id, ...sum, memo: memo || undefined, idempotency_key }),
    action: 'Grant',
    done: 'It is in their wallet.',
    fields: (bind) => (
      <>
        <SimpleGrid cols={2}>
          <NumberInput label="Amount" decimalScale={2} data-autofocus {...bind('amount')} />
          <Select label="Currency" data={CURRENCIES} {...bind('currency')} />
        </SimpleGrid>
        <TextInput label="Memo" description="Shown in their wallet's history" {...bind('memo')} />
      </>
    ),
  });
}
