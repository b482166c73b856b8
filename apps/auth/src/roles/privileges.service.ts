import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type createPrivilege,
  DomainError,
  fieldError,
  type Input,
  MAX_PRIVILEGES,
  type PrivilegeDefinition,
} from '@playfield/contracts';
import { AccessChangesService } from '../access-changes/access-changes.service';
import { Authority } from './authority';
import { readPrivilege, readPrivileges } from './definitions';
import { StaffActs } from './staff-acts';

type Definition = Input<typeof createPrivilege>;

@Injectable()
export class PrivilegesService {
  constructor(
    private readonly changes: AccessChangesService,
    private readonly staff: StaffActs,
  ) {}

  /** At first only admins hold it. */
  create({ privilege, automatic }: Definition, caller: Caller): Promise<PrivilegeDefinition> {
    return this.staff.run(caller, async ({ tx, authority, now, record }) => {
      const all = await readPrivileges(tx);
      if (all.some((known) => known.privilege === privilege)) {
        throw fieldError('CONFLICT', 'privilege', `There is a privilege "${privilege}" already.`);
      }
      if (all.length >= MAX_PRIVILEGES) {
        throw new DomainError(
          'CONFLICT',
          `There can be ${MAX_PRIVILEGES} privileges. Delete one first.`,
        );
      }
      await tx.query(
        'INSERT INTO privileges (privilege, automatic, created_by, updated_by) VALUES ($1, $2, $3, $3)',
        [privilege, automatic, authority.userId],
      );
      await this.changes.privilegesChanged(tx, null);
      if (automatic) (await Authority.of(tx, caller, now)).requireHeld([privilege]);
      await record({
        action: 'privilege.create',
        target: ['privilege', privilege],
        details: { automatic },
      });
      return readPrivilege(tx, privilege);
    });
  }

  update({ privilege, automatic }: Definition, caller: Caller): Promise<PrivilegeDefinition> {
    return this.staff.run(caller, async ({ tx, authority, now, record }) => {
      const { id } = await readPrivilege(tx, privilege);
      authority.requireHeld([privilege]);
      await tx.query(
        'UPDATE privileges SET automatic = $2, updated_by = $3, updated_at = $4 WHERE id = $1',
        [id, automatic, authority.userId, now],
      );
      await record({
        action: 'privilege.update',
        target: ['privilege', privilege],
        details: { automatic },
      });
      return readPrivilege(tx, privilege);
    });
  }

  remove(name: string, caller: Caller): Promise<void> {
    return this.staff.run(caller, async ({ tx, authority, record }) => {
      const { id, built_in } = await readPrivilege(tx, name);
      authority.requireHeld([name]);
      if (built_in) throw new DomainError('CONFLICT', `The privilege "${name}" is built in.`);
      await tx.query('DELETE FROM privileges WHERE id = $1', [id]);
      await this.changes.privilegesChanged(tx, null);
      await record({ action: 'privilege.delete', target: ['privilege', name] });
    });
  }
}
