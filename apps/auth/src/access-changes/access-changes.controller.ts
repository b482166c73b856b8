import { Controller } from '@nestjs/common';
import { getPrivileges, type Input, listAccessChanges, type Output } from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { privilegesOf } from '../roles/holdings';
import { AccessChangesService } from './access-changes.service';

@Controller()
export class AccessChangesController {
  constructor(
    private readonly changes: AccessChangesService,
    private readonly db: DataSource,
  ) {}

  @Handles(listAccessChanges)
  list(input: Input<typeof listAccessChanges>): Promise<Output<typeof listAccessChanges>> {
    return this.changes.list(input);
  }

  @Handles(getPrivileges)
  async privileges({
    user_id,
  }: Input<typeof getPrivileges>): Promise<Output<typeof getPrivileges>> {
    return { privileges: await privilegesOf(this.db, user_id) };
  }
}
