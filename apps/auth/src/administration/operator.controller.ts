import { randomBytes } from 'node:crypto';
import { Controller, type OnModuleInit } from '@nestjs/common';
import {
  type Caller,
  createAdmin,
  createFirstAdmin,
  type Credentials,
  DEMO_ACCOUNTS,
  DomainError,
  hasCode,
  type Input,
  type Nothing,
  type Output,
  recoverAccount,
  systemCaller,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Audit, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { User } from '../accounts/user.entity';
import { byLogin, lockUserIfAny } from '../accounts/users';
import { SecondFactorService } from '../factors/second-factor.service';
import { PasswordHasher } from '../passwords/password-hasher';
import { PasswordsService } from '../passwords/passwords.service';
import { FIRST_ADMIN, NewUsersService } from '../registration/new-users.service';
import { ADMIN_ROLE, grantAutomatic, grantRoles } from '../roles/holdings';

interface NewAccount extends Credentials {
  readonly email?: string;
  readonly admin: boolean;
}

/** The accounts that the operator makes and repairs, from the launcher or the command line. */
@Controller()
export class OperatorController implements OnModuleInit {
  constructor(
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly hasher: PasswordHasher,
    private readonly newUsers: NewUsersService,
    private readonly passwords: PasswordsService,
    private readonly secondFactor: SecondFactorService,
    private readonly settings: Settings,
  ) {}

  /** Creates the demo's accounts before anyone can register, so that they get the first numbers. */
  async onModuleInit(): Promise<void> {
    if (!this.settings.demo) return;
    for (const account of DEMO_ACCOUNTS) await this.createIfMissing(account, systemCaller());
  }

  /** The demo's admins do not count: their passwords are public, and so should not be relied on. */
  @Handles(createFirstAdmin)
  async createFirstAdmin(_: Nothing, caller: Caller): Promise<Credentials | null> {
    const existing = await firstRow(
      this.db,
      `SELECT users.id FROM users JOIN user_roles ON user_id = users.id JOIN roles ON roles.id = role_id
       WHERE role = $1 AND username <> ALL ($2) LIMIT 1`,
      [ADMIN_ROLE, this.settings.demo ? DEMO_ACCOUNTS.map(({ username }) => username) : []],
    );
    if (existing) return null;
    const credentials = { username: FIRST_ADMIN, password: generatePassword() };
    return (await this.createIfMissing({ ...credentials, admin: true }, caller))
      ? credentials
      : null;
  }

  @Handles(createAdmin)
  async createAdmin(input: Input<typeof createAdmin>, caller: Caller): Promise<Credentials> {
    const { username, email, password = generatePassword() } = input;
    await this.create({ username, email, password, admin: true }, caller);
    return { username, password };
  }

  @Handles(recoverAccount)
  async recover(
    { login, password = generatePassword(), remove_second_factor }: Input<typeof recoverAccount>,
    caller: Caller,
  ): Promise<Output<typeof recoverAccount>> {
    const hash = await this.hasher.hash(password, caller);
    return this.db.transaction(async (tx) => {
      const user = await lockUserIfAny(tx, byLogin(login));
      if (!user) throw new DomainError('NOT_FOUND', `No account has the login "${login}".`);
      if (user.password === null) throw new DomainError('CONFLICT', 'A guest has no password.');
      await this.passwords.recover(tx, user, hash);
      await tx.update(User, user.id, { activated: true, deactivated_by_staff: false });
      const hadFactor = await this.secondFactor.isOn(tx, user.id);
      if (hadFactor && remove_second_factor) await this.secondFactor.remove(tx, user);
      await this.audit.record(tx, caller, {
        action: 'user.recover',
        target: ['user', user.id],
        details: { remove_second_factor },
      });
      return {
        username: user.username,
        password,
        second_factor: hadFactor && !remove_second_factor,
      };
    });
  }

  private async create(
    { username, email, password, admin }: NewAccount,
    caller: Caller,
  ): Promise<void> {
    const fields = { username, email, password: await this.hasher.hash(password, caller) };
    await this.db.transaction(async (tx) => {
      const { id } = await this.newUsers.insert(tx, fields, caller);
      await grantAutomatic(tx, id);
      if (!admin) return;
      await grantRoles(tx, id, [ADMIN_ROLE]);
      await this.audit.record(tx, caller, { action: 'admin.create', target: ['user', id] });
    });
  }

  /** Tells whether it made the account. */
  private async createIfMissing(account: NewAccount, caller: Caller): Promise<boolean> {
    if (await this.db.manager.existsBy(User, byLogin(account.username))) return false;
    try {
      await this.create(account, caller);
      return true;
    } catch (error) {
      if (hasCode(error, 'CONFLICT')) return false;
      throw error;
    }
  }
}

function generatePassword(): string {
  return randomBytes(15).toString('base64url');
}
