import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type createRole,
  DomainError,
  fieldError,
  type Input,
  MAX_ROLES,
  type Role,
} from '@playfield/contracts';
import { firstRow, violates } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import { AccessChangesService } from '../access-changes/access-changes.service';
import { privilegeIds, readRole, readRoles } from './definitions';
import { ADMIN_ROLE } from './holdings';
import { type StaffAct, StaffActs } from './staff-acts';

type Definition = Input<typeof createRole>;

/** The tree of roles. Whoever changes one must hold all that it gives, before and after. */
@Injectable()
export class RolesService {
  constructor(
    private readonly changes: AccessChangesService,
    private readonly staff: StaffActs,
  ) {}

  create(definition: Definition, caller: Caller): Promise<Role> {
    return this.staff.run(caller, async (act) => {
      const { tx, authority } = act;
      const roles = await readRoles(tx);
      if (roles.some(({ role }) => role === definition.role)) {
        throw fieldError('CONFLICT', 'role', `There is a role "${definition.role}" already.`);
      }
      if (roles.length >= MAX_ROLES) {
        throw new DomainError('CONFLICT', `There can be ${MAX_ROLES} roles. Delete one first.`);
      }
      await tx.query('INSERT INTO roles (role, created_by) VALUES ($1, $2)', [
        definition.role,
        authority.userId,
      ]);
      return this.define(act, await readRole(tx, definition.role), definition, 'role.create');
    });
  }

  update(definition: Definition, caller: Caller): Promise<Role> {
    return this.staff.run(caller, async (act) => {
      const role = await readRole(act.tx, definition.role);
      act.authority.requireRole(role);
      if (role.role === ADMIN_ROLE) {
        throw new DomainError('CONFLICT', 'The admin role holds every privilege, and is fixed.');
      }
      await this.changes.privilegesChanged(act.tx, null);
      return this.define(act, role, definition, 'role.update');
    });
  }

  remove(name: string, caller: Caller): Promise<void> {
    return this.staff.run(caller, async ({ tx, authority, record }) => {
      const role = await readRole(tx, name);
      authority.requireRole(role);
      if (role.built_in) throw new DomainError('CONFLICT', `The role "${name}" is built in.`);
      await tx.query('DELETE FROM roles WHERE id = $1', [role.id]).catch((error: unknown) => {
        if (!violates(error, 'role_has_children')) throw error;
        throw new DomainError('CONFLICT', `Other roles inherit from "${name}". Move them first.`);
      });
      await this.changes.privilegesChanged(tx, null);
      await record({ action: 'role.delete', target: ['role', name] });
    });
  }

  private async define(
    { tx, authority, now, record }: StaffAct,
    role: Role,
    { role: name, ...fields }: Definition,
    action: 'role.create' | 'role.update',
  ): Promise<Role> {
    const {
      parent = role.parent,
      privileges = role.privileges,
      automatic = role.automatic,
    } = fields;
    await tx.query(
      'UPDATE roles SET parent_id = $2, automatic = $3, updated_by = $4, updated_at = $5 WHERE id = $1',
      [role.id, parent && (await parentId(tx, role, parent)), automatic, authority.userId, now],
    );
    await tx.query('DELETE FROM role_privileges WHERE role_id = $1', [role.id]);
    await tx.query('INSERT INTO role_privileges SELECT $1, unnest($2::integer[])', [
      role.id,
      await privilegeIds(tx, privileges),
    ]);

    const defined = await readRole(tx, name);
    authority.requireRole(defined);
    await record({ action, target: ['role', name], details: fields });
    return defined;
  }
}

async function parentId(tx: EntityManager, child: Role, name: string): Promise<number> {
  if (name === ADMIN_ROLE) {
    throw fieldError('CONFLICT', 'parent', 'No role inherits from admin. Grant admin itself.');
  }
  const { id } = await readRole(tx, name);
  const descends = 'SELECT true FROM role_lineage WHERE role_id = $1 AND ancestor_id = $2';
  if (await firstRow(tx, descends, [id, child.id])) {
    throw fieldError(
      'CONFLICT',
      'parent',
      `"${child.role}" would inherit from itself through "${name}".`,
    );
  }
  return id;
}
