import { Controller } from '@nestjs/common';
import {
  type Account,
  type Caller,
  eraseUser,
  getUser,
  type Input,
  listUsers,
  type Nothing,
  type Page,
  readCursor,
  serialId,
  setUserActivation,
  toPage,
} from '@playfield/contracts';
import { contains, Parameters, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { AccountsService } from '../accounts/accounts.service';
import { lookupKey } from '../accounts/lookup-key';
import { User } from '../accounts/user.entity';
import { noSuchUser } from '../accounts/users';
import { LeavingService } from '../leaving/leaving.service';
import { idOfRole } from '../roles/holdings';
import { StaffActs } from '../roles/staff-acts';
import { reach } from './reach';

/** What staff do with other people's accounts. */
@Controller()
export class UsersController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly db: DataSource,
    private readonly leaving: LeavingService,
    private readonly staff: StaffActs,
  ) {}

  @Handles(listUsers)
  async list({ limit, cursor, search, role }: Input<typeof listUsers>): Promise<Page<Account>> {
    const parameters = new Parameters();
    const before = readCursor(cursor, serialId);
    const holds = (column: string): string => contains(column, lookupKey(search ?? ''), parameters);
    const conditions = [
      'true',
      before && `number < ${parameters.add(before)}`,
      search && `(${holds('username_key')} OR ${holds('email_key')})`,
      role &&
        `id IN (SELECT user_id FROM user_roles WHERE role_id = ${parameters.add(await idOfRole(this.db, role))})`,
    ];
    const found = await rows<User>(
      this.db,
      `SELECT * FROM users WHERE ${conditions.filter(Boolean).join(' AND ')}
       ORDER BY number DESC LIMIT ${parameters.add(limit + 1)}`,
      parameters.values,
    );
    return toPage(
      await this.accounts.presentAll(this.db.manager, found),
      limit,
      ({ number }) => number,
      (account) => account,
    );
  }

  @Handles(getUser)
  async get({ user_id }: Input<typeof getUser>): Promise<Account> {
    const user = await this.db.manager.findOneBy(User, { id: user_id });
    if (!user) throw noSuchUser(user_id);
    return this.accounts.present(this.db.manager, user);
  }

  @Handles(setUserActivation)
  async setActivation(input: Input<typeof setUserActivation>, caller: Caller): Promise<Account> {
    await this.staff.run(caller, async (act) => {
      const user = await reach(act, input.user_id);
      if (!input.activated) return this.leaving.deactivate(act.tx, user, true, caller);
      await act.tx.update(User, user.id, { activated: true, deactivated_by_staff: false });
      await act.record({ action: 'user.activate', target: ['user', user.id] });
    });
    return this.get(input);
  }

  @Handles(eraseUser)
  async erase({ user_id }: Input<typeof eraseUser>, caller: Caller): Promise<Nothing> {
    await this.staff.run(caller, async (act) =>
      this.leaving.erase(act.tx, await reach(act, user_id), caller),
    );
    return {};
  }
}
