import { Controller } from '@nestjs/common';
import {
  DomainError,
  type Input,
  listUserSummaries,
  lookUpUser,
  type Output,
} from '@playfield/contracts';
import { onlyRow, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { ADMIN_ROLE } from '../roles/holdings';
import { presentPublic } from './accounts.service';
import { lookupKey } from './lookup-key';
import { User } from './user.entity';

const ADMINS_OR_OTHERS = `FROM users u WHERE $2 = EXISTS (
  SELECT FROM user_roles JOIN roles ON id = role_id WHERE user_id = u.id AND role = $1
)`;

type SummaryRow = Pick<User, 'number' | 'username' | 'created_at' | 'updated_at'> & {
  readonly login_at: Date | null;
  readonly banned: boolean;
};

/** Users by their names and numbers. */
@Controller()
export class DirectoryController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(lookUpUser)
  async lookUp({ username, number }: Input<typeof lookUpUser>): Promise<Output<typeof lookUpUser>> {
    const where = number ? { number } : { username_key: lookupKey(username ?? '') };
    const user = await this.db.manager.findOneBy(User, where);
    if (!user) throw new DomainError('NOT_FOUND', `There is no user "${number ?? username}".`);
    return { ...presentPublic(user), created_at: user.created_at.toISOString() };
  }

  @Handles(listUserSummaries)
  async list({
    admins,
    offset,
    limit,
  }: Input<typeof listUserSummaries>): Promise<Output<typeof listUserSummaries>> {
    const which = [ADMIN_ROLE, admins];
    const [{ total }, found] = await Promise.all([
      onlyRow<{ total: number }>(this.db, `SELECT count(*) AS total ${ADMINS_OR_OTHERS}`, which),
      rows<SummaryRow>(
        this.db,
        `SELECT number, username, created_at, updated_at, nullif(login_at, created_at) AS login_at,
           EXISTS (
             SELECT FROM bans WHERE user_id = u.id AND NOT privilege_ban AND ended_at IS NULL
               AND coalesce(expires_at > $3, true)
           ) AS banned
         ${ADMINS_OR_OTHERS} ORDER BY number OFFSET $4 LIMIT $5`,
        [...which, this.clock.now(), offset, limit],
      ),
    ]);
    const items = found.map((row) => ({
      ...row,
      login_at: row.login_at?.toISOString() ?? null,
      created_at: row.created_at.toISOString(),
      updated_at: row.updated_at.toISOString(),
    }));
    return { items, total };
  }
}
