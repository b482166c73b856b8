import { Controller } from '@nestjs/common';
import {
  type Caller,
  createRole,
  deleteRole,
  grantRole,
  type Input,
  listRoles,
  type Nothing,
  type Output,
  revokeRole,
  type Role,
  updateRole,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { readRoles } from './definitions';
import { GrantsService } from './grants.service';
import { RolesService } from './roles.service';

@Controller()
export class RolesController {
  constructor(
    private readonly db: DataSource,
    private readonly grants: GrantsService,
    private readonly roles: RolesService,
  ) {}

  @Handles(listRoles)
  async list(): Promise<Output<typeof listRoles>> {
    return { items: await readRoles(this.db), next_cursor: null };
  }

  @Handles(createRole)
  create(input: Input<typeof createRole>, caller: Caller): Promise<Role> {
    return this.roles.create(input, caller);
  }

  @Handles(updateRole)
  update(input: Input<typeof updateRole>, caller: Caller): Promise<Role> {
    return this.roles.update(input, caller);
  }

  @Handles(deleteRole)
  async remove({ role }: Input<typeof deleteRole>, caller: Caller): Promise<Nothing> {
    await this.roles.remove(role, caller);
    return {};
  }

  @Handles(grantRole)
  async grant(input: Input<typeof grantRole>, caller: Caller): Promise<Nothing> {
    await this.grants.grantRole(input, caller);
    return {};
  }

  @Handles(revokeRole)
  async revoke(input: Input<typeof revokeRole>, caller: Caller): Promise<Nothing> {
    await this.grants.revokeRole(input, caller);
    return {};
  }
}
