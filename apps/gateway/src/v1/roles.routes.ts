import {
  createPrivilege,
  createRole,
  deletePrivilege,
  deleteRole,
  grantPrivilege,
  grantRole,
  listPrivileges,
  listRoles,
  revokePrivilege,
  revokeRole,
  updatePrivilege,
  updateRole,
} from '@playfield/contracts';
import { anyOf, privilege } from '../access/access';
import { type Route, route } from '../routing/route';

const allow = privilege('grant');
/** Invites name roles, and bans name privileges. */
const staff = anyOf(allow, privilege('invite'), privilege('ban'));
const status = 204;

export const roleRoutes: Route[] = [
  route('GET', '/v1/roles', listRoles, { allow: staff }),
  route('POST', '/v1/roles', createRole, { allow, status: 201 }),
  route('PATCH', '/v1/roles/{role}', updateRole, { allow }),
  route('DELETE', '/v1/roles/{role}', deleteRole, { allow, status }),
  route('PUT', '/v1/users/{user_id}/roles/{role}', grantRole, { allow, status }),
  route('DELETE', '/v1/users/{user_id}/roles/{role}', revokeRole, { allow, status }),

  route('GET', '/v1/privileges', listPrivileges, { allow: staff }),
  route('POST', '/v1/privileges', createPrivilege, { allow, status: 201 }),
  route('PATCH', '/v1/privileges/{privilege}', updatePrivilege, { allow }),
  route('DELETE', '/v1/privileges/{privilege}', deletePrivilege, { allow, status }),
  route('PUT', '/v1/users/{user_id}/privileges/{privilege}', grantPrivilege, { allow, status }),
  route('DELETE', '/v1/users/{user_id}/privileges/{privilege}', revokePrivilege, { allow, status }),
];
