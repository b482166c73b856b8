import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  type grantPrivilege,
  type grantRole,
  type Input,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import type { Act } from '@playfield/service';
import { AccessChangesService } from '../access-changes/access-changes.service';
import { lockUser } from '../accounts/users';
import { refuseIfLastAdmin } from './authority';
import { readPrivilege, readRole } from './definitions';
import { ADMIN_ROLE, grantRoles } from './holdings';
import { type StaffAct, StaffActs } from './staff-acts';

type UserRole = Input<typeof grantRole>;
type UserPrivilege = Input<typeof grantPrivilege>;

/** Gives users roles and privileges, and takes them back. Doing either twice changes nothing. */
@Injectable()
export class GrantsService {
  constructor(
    private readonly changes: AccessChangesService,
    private readonly staff: StaffActs,
  ) {}

  grantRole(grant: UserRole, caller: Caller): Promise<void> {
    return this.change('role.grant', grant, caller, async ({ tx, authority }) => {
      authority.requireRole(await readRole(tx, grant.role));
      const { password } = await lockUser(tx, grant.user_id);
      if (grant.role === ADMIN_ROLE && password === null) {
        throw new DomainError('CONFLICT', 'A guest cannot be an admin.');
      }
      return grantRoles(tx, grant.user_id, [grant.role]);
    });
  }

  revokeRole(grant: UserRole, caller: Caller): Promise<void> {
    return this.change('role.revoke', grant, caller, async ({ tx, authority, now }) => {
      const role = await readRole(tx, grant.role);
      authority.requireRole(role);
      await authority.requireRankOver(tx, grant.user_id);
      if (role.role === ADMIN_ROLE) await refuseIfLastAdmin(tx, grant.user_id, now);
      const sql = 'DELETE FROM user_roles WHERE user_id = $1 AND role_id = $2 RETURNING true';
      return (await rows(tx, sql, [grant.user_id, role.id])).length > 0;
    });
  }

  grantPrivilege(grant: UserPrivilege, caller: Caller): Promise<void> {
    return this.change('privilege.grant', grant, caller, async ({ tx, authority }) => {
      const { id } = await readPrivilege(tx, grant.privilege);
      authority.requireHeld([grant.privilege]);
      const sql =
        'INSERT INTO user_privileges VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING true';
      return (await rows(tx, sql, [grant.user_id, id])).length > 0;
    });
  }

  revokePrivilege(grant: UserPrivilege, caller: Caller): Promise<void> {
    return this.change('privilege.revoke', grant, caller, async ({ tx, authority }) => {
      const { id } = await readPrivilege(tx, grant.privilege);
      authority.requireHeld([grant.privilege]);
      await authority.requireRankOver(tx, grant.user_id);
      const sql =
        'DELETE FROM user_privileges WHERE user_id = $1 AND privilege_id = $2 RETURNING true';
      return (await rows(tx, sql, [grant.user_id, id])).length > 0;
    });
  }

  /** `work` tells whether it changed anything. */
  private change(
    action: Act['action'],
    { user_id, ...details }: UserRole | UserPrivilege,
    caller: Caller,
    work: (act: StaffAct) => Promise<boolean>,
  ): Promise<void> {
    return this.staff.run(caller, async (act) => {
      await lockUser(act.tx, user_id);
      if (!(await work(act))) return;
      await this.changes.privilegesChanged(act.tx, user_id);
      await act.record({ action, target: ['user', user_id], details });
    });
  }
}
