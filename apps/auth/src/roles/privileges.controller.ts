import { Controller } from '@nestjs/common';
import {
  type Caller,
  createPrivilege,
  deletePrivilege,
  grantPrivilege,
  type Input,
  listPrivileges,
  type Nothing,
  type Output,
  type PrivilegeDefinition,
  revokePrivilege,
  updatePrivilege,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { readPrivileges } from './definitions';
import { GrantsService } from './grants.service';
import { PrivilegesService } from './privileges.service';

@Controller()
export class PrivilegesController {
  constructor(
    private readonly db: DataSource,
    private readonly grants: GrantsService,
    private readonly privileges: PrivilegesService,
  ) {}

  @Handles(listPrivileges)
  async list(): Promise<Output<typeof listPrivileges>> {
    return { items: await readPrivileges(this.db), next_cursor: null };
  }

  @Handles(createPrivilege)
  create(input: Input<typeof createPrivilege>, caller: Caller): Promise<PrivilegeDefinition> {
    return this.privileges.create(input, caller);
  }

  @Handles(updatePrivilege)
  update(input: Input<typeof updatePrivilege>, caller: Caller): Promise<PrivilegeDefinition> {
    return this.privileges.update(input, caller);
  }

  @Handles(deletePrivilege)
  async remove({ privilege }: Input<typeof deletePrivilege>, caller: Caller): Promise<Nothing> {
    await this.privileges.remove(privilege, caller);
    return {};
  }

  @Handles(grantPrivilege)
  async grant(input: Input<typeof grantPrivilege>, caller: Caller): Promise<Nothing> {
    await this.grants.grantPrivilege(input, caller);
    return {};
  }

  @Handles(revokePrivilege)
  async revoke(input: Input<typeof revokePrivilege>, caller: Caller): Promise<Nothing> {
    await this.grants.revokePrivilege(input, caller);
    return {};
  }
}
