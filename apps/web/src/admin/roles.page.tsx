import { Checkbox, Group, Select, SimpleGrid, Switch, TextInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconKey } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { ask, confirm } from '../dialogs/ask';
import { ActionMenu, AddButton } from '../forms/action';
import { type Bind, CHECKED } from '../forms/form';
import { Loaded } from '../layout/loaded';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { Row, Rows } from '../lists/rows';

type Role = Schema<'Role'>;

export function RolesPage(): ReactNode {
  return (
    <Page
      title="Roles"
      lead="A change applies at once, also to those who are signed in."
      actions={<AddButton onClick={() => askForRole()}>New role</AddButton>}
    >
      <Loaded query={useApi('auth.listRoles', {})} of="the roles">
        {({ items }) => (
          <Rows>
            {items.map((role) => (
              <RoleRow key={role.id} role={role} />
            ))}
          </Rows>
        )}
      </Loaded>
    </Page>
  );
}

function RoleRow({ role: defined }: { role: Role }): ReactNode {
  const { role, parent, privileges, automatic, built_in } = defined;
  const remove = (): void =>
    confirm({
      title: `Delete the role ${role}?`,
      submit: () => api.auth.deleteRole({ role }),
      action: 'Delete',
    });
  const detail = (
    <Group gap={4} mt={4}>
      {role === 'admin' && 'Every privilege'}
      {role !== 'admin' && parent && (
        <span>
          All of {parent}
          {privileges.length > 0 && ', and'}
        </span>
      )}
      {privileges.map((privilege) => (
        <Tag key={privilege}>{privilege}</Tag>
      ))}
    </Group>
  );
  return (
    <Row
      icon={IconKey}
      title={role}
      tags={automatic && <Tag tone="brand">Given to new accounts</Tag>}
      detail={detail}
    >
      <ActionMenu
        of={role}
        actions={{ Edit: () => askForRole(defined), Delete: !built_in && remove }}
      />
    </Row>
  );
}

function askForRole(known?: Role): void {
  const { role = '', parent = 'user', privileges = [], automatic = false } = known ?? {};
  ask({
    title: known ? `Edit ${role}` : 'New role',
    initial: { role, parent, privileges, automatic },
    submit: (values) => (known ? api.auth.updateRole(values) : api.auth.createRole(values)),
    action: 'Save',
    fields: (bind) => (
      <>
        {!known && <TextInput label="Name" data-autofocus {...bind('role')} />}
        <Inheritance bind={bind} role={role} />
        <Switch label="Give it to new accounts" {...bind('automatic', CHECKED)} />
      </>
    ),
  });
}

function Inheritance({ bind, role }: { bind: Bind; role: string }): ReactNode {
  const roles = useApi('auth.listRoles', {}).data?.items.map((it) => it.role) ?? [];
  const privileges = useApi('auth.listPrivileges', {}).data?.items ?? [];
  return (
    <>
      <Select
        label="Inherits from"
        placeholder="No role"
        allowDeselect
        data={roles.filter((other) => other !== role)}
        {...bind('parent')}
      />
      <Checkbox.Group label="Adds these privileges" {...bind('privileges')}>
        <SimpleGrid cols={{ base: 2, xs: 3 }} spacing="xs" mt={4}>
          {privileges.map(({ privilege }) => (
            <Checkbox key={privilege} value={privilege} label={privilege} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </>
  );
}
