import { Controller } from '@nestjs/common';
import {
  type Caller,
  describeUsers,
  DomainError,
  holds,
  type Input,
  listUserSummaries,
  lookUpUser,
  type Output,
  type UserCard,
} from '@playfield/contracts';
import { rows, Totals, withIsoTimes } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { ADMIN_ROLE, idOfRole } from '../roles/holdings';
import { presentPublic } from './accounts.service';
import { lookupKey } from './lookup-key';
import { User } from './user.entity';

type SummaryRow = Pick<User, 'number' | 'username' | 'created_at' | 'updated_at'> & {
  readonly login_at: Date | null;
  readonly banned: boolean;
};

type CardRow = Omit<UserCard, 'created_at' | 'updated_at'> &
  Pick<User, 'created_at' | 'updated_at'>;

/** Users by their names and numbers. */
@Controller()
export class DirectoryController {
  private readonly totals: Totals;

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {
    this.totals = new Totals(db);
  }

  @Handles(lookUpUser)
  async lookUp({ username, number }: Input<typeof lookUpUser>): Promise<Output<typeof lookUpUser>> {
    const where = number ? { number } : { username_key: lookupKey(username ?? '') };
    const user = await this.db.manager.findOneBy(User, where);
    if (!user) throw new DomainError('NOT_FOUND', `There is no user "${number ?? username}".`);
    return { ...presentPublic(user), created_at: user.created_at.toISOString() };
  }

  @Handles(describeUsers)
  async describe(
    { ids, search = '' }: Input<typeof describeUsers>,
    caller: Caller,
  ): Promise<Output<typeof describeUsers>> {
    const found = await rows<CardRow>(
      this.db,
      `SELECT id, number, username, CASE WHEN shown THEN email END AS email, activated, created_at, updated_at,
         ARRAY(SELECT role FROM user_roles JOIN roles ON id = role_id WHERE user_id = u.id ORDER BY id) AS roles
       FROM users u, LATERAL (SELECT $3 OR u.id = $4 AS shown) address
       WHERE id = ANY ($1) AND (strpos(username_key, $2) > 0 OR shown AND strpos(email_key, $2) > 0)`,
      [
        ids,
        lookupKey(search),
        holds(caller, 'moderate'),
        caller.kind === 'user' ? caller.userId : null,
      ],
    );
    return { items: found.map(withIsoTimes) };
  }

  @Handles(listUserSummaries)
  async list({
    admins,
    offset,
    limit,
  }: Input<typeof listUserSummaries>): Promise<Output<typeof listUserSummaries>> {
    const role = await idOfRole(this.db, ADMIN_ROLE);
    const listed = `users u WHERE ${admins ? '' : 'NOT'} EXISTS (
      SELECT FROM user_roles WHERE user_id = u.id AND role_id = $1
    )`;
    const [total, found] = await Promise.all([
      this.totals.of(listed, [role]),
      rows<SummaryRow>(
        this.db,
        `SELECT number, username, created_at, updated_at, nullif(login_at, created_at) AS login_at,
           EXISTS (
             SELECT FROM bans WHERE user_id = u.id AND NOT privilege_ban AND ended_at IS NULL
               AND coalesce(expires_at > $2, true)
           ) AS banned
         FROM ${listed} ORDER BY number OFFSET $3 LIMIT $4`,
        [role, this.clock.now(), offset, limit],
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
