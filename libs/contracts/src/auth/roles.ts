import { z } from 'zod';
import { nothing, serialId, userId } from '../core/fields';
import { operation } from '../core/operation';
import { grantable, MAX_PRIVILEGES, privilegeName } from './privileges';

export const MAX_ROLES = 100;

export const roleName = privilegeName;

export const role = grantable
  .extend({
    role: z.string(),
    parent_id: serialId.nullable(),
    parent: z.string().nullable().describe('The role whose privileges this one inherits'),
    privileges: z.array(z.string()).describe('Its own'),
    effective_privileges: z.array(z.string()).describe('Its own and those that it inherits'),
  })
  .meta({ id: 'Role' });
export type Role = z.output<typeof role>;

const definition = z.object({
  role: roleName,
  parent: roleName.nullish(),
  privileges: z.array(privilegeName).max(MAX_PRIVILEGES).optional(),
  automatic: z.boolean().optional(),
});

export const listRoles = operation('auth.listRoles', {
  summary: 'List every role',
  input: nothing,
  output: z.object({ items: z.array(role), next_cursor: z.null() }),
});

export const createRole = operation('auth.createRole', {
  summary: 'Define a role out of privileges that you hold',
  input: definition,
  output: role,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const updateRole = operation('auth.updateRole', {
  summary: 'Change a role; a field that is left out stays',
  input: definition,
  output: role,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const deleteRole = operation('auth.deleteRole', {
  summary: 'Delete a role that is not built in and has no children',
  input: z.object({ role: roleName }),
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

const userRole = z.object({ user_id: userId, role: roleName });

export const grantRole = operation('auth.grantRole', {
  summary: 'Give a user a role, all of whose privileges you hold',
  input: userRole,
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const revokeRole = operation('auth.revokeRole', {
  summary: 'Take a role from a user',
  input: userRole,
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});
