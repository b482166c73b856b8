import { Controller } from '@nestjs/common';
import {
  type Account,
  type Caller,
  createUser,
  type Input,
  updateUser,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { AccountsService } from '../accounts/accounts.service';
import { User } from '../accounts/user.entity';
import { explainClash, lockUser } from '../accounts/users';
import { PasswordHasher } from '../passwords/password-hasher';
import { PasswordsService } from '../passwords/passwords.service';
import { nameColumns, NewUsersService, refuseReserved } from '../registration/new-users.service';
import { grantAutomatic } from '../roles/holdings';
import { StaffActs } from '../roles/staff-acts';
import { reach } from './reach';

/** Accounts that staff make and change for others. */
@Controller()
export class UserEditsController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly hasher: PasswordHasher,
    private readonly newUsers: NewUsersService,
    private readonly passwords: PasswordsService,
    private readonly staff: StaffActs,
  ) {}

  @Handles(createUser)
  async create(input: Input<typeof createUser>, caller: Caller): Promise<Account> {
    refuseReserved(input.username);
    const password = await this.hasher.hash(input.password, caller);
    return this.staff.run(caller, async ({ tx, record }) => {
      const user = await this.newUsers.insert(tx, { ...input, password }, caller);
      await grantAutomatic(tx, user.id);
      await record({ action: 'user.create', target: ['user', user.id] });
      return this.accounts.present(tx, user);
    });
  }

  @Handles(updateUser)
  async update(
    { user_id, username, password }: Input<typeof updateUser>,
    caller: Caller,
  ): Promise<Account> {
    const hash = password && (await this.hasher.hash(password, caller));
    return this.staff.run(caller, async (act) => {
      const { tx } = act;
      const user = await reach(act, user_id);
      const renamed = username !== undefined && username !== user.username;
      if (renamed) {
        refuseReserved(username);
        const { username_key } = nameColumns({ username });
        const display_name = user.display_name === user.username ? username : user.display_name;
        await tx
          .update(User, user.id, { username, username_key, display_name })
          .catch(explainClash);
      }
      if (hash) await this.passwords.recover(tx, user, hash);
      const details = { renamed, new_password: Boolean(hash) };
      await act.record({ action: 'user.update', target: ['user', user.id], details });
      return this.accounts.present(tx, await lockUser(tx, user.id));
    });
  }
}
