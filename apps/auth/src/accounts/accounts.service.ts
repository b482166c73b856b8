import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  type Account,
  type Caller,
  DomainError,
  fieldError,
  hasCode,
  type Input,
  type login,
  type PublicUser,
  userRegistered,
} from '@playfield/contracts';
import { violates } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager, In, Repository } from 'typeorm';
import { RolesService } from '../roles/roles.service';
import { lookupKey } from './lookup-key';
import { hashPassword, passwordMatches } from './passwords';
import { User } from './user.entity';

const FIRST_ADMIN = 'admin';

interface NewAccount {
  readonly username: string;
  readonly password: string;
  readonly email?: string;
  readonly admin?: boolean;
}

@Injectable()
export class AccountsService {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly outbox: Outbox,
    private readonly roles: RolesService,
  ) {}

  async create({ username, email, password, admin }: NewAccount, caller: Caller): Promise<Account> {
    if (lookupKey(username) === FIRST_ADMIN && !admin) throw usernameTaken();
    const user = this.users.create({
      username,
      username_key: lookupKey(username),
      email: email ?? null,
      email_key: email ? lookupKey(email) : null,
      password: await hashPassword(password),
      display_name: username,
    });
    try {
      return await this.db.transaction(async (tx) => {
        await tx.insert(User, user);
        await this.roles.grantFirstRoles(tx, user.id, admin ? ['admin'] : []);
        await this.outbox.publish(tx, userRegistered, { user_id: user.id }, caller);
        return this.present(user, tx);
      });
    } catch (error) {
      if (violates(error, 'username_taken')) throw usernameTaken();
      if (violates(error, 'email_taken')) {
        throw fieldError('CONFLICT', 'email', 'That e-mail address already has an account.');
      }
      throw error;
    }
  }

  /** Tells whether it made the account. */
  async createIfMissing(account: NewAccount, caller: Caller): Promise<boolean> {
    if (await this.users.existsBy({ username_key: lookupKey(account.username) })) return false;
    try {
      await this.create(account, caller);
      return true;
    } catch (error) {
      if (hasCode(error, 'CONFLICT')) return false;
      throw error;
    }
  }

  async createFirstAdmin(caller: Caller): Promise<{ username: string; password: string } | null> {
    const credentials = { username: FIRST_ADMIN, password: randomBytes(15).toString('base64url') };
    return (await this.createIfMissing({ ...credentials, admin: true }, caller))
      ? credentials
      : null;
  }

  async authenticate(input: Input<typeof login>): Promise<Account> {
    const key = lookupKey(input.login);
    const user = await this.users.findOneBy([{ username_key: key }, { email_key: key }]);
    if (!(await passwordMatches(input.password, user?.password)) || !user) {
      throw new DomainError('UNAUTHORIZED', 'The login or the password is wrong.');
    }
    await this.users.update(user.id, { login_at: this.clock.now() });
    return this.present(user, this.db.manager);
  }

  async get(id: string, db: EntityManager = this.db.manager): Promise<Account> {
    const user = await db.findOneBy(User, { id });
    if (!user) throw new DomainError('UNAUTHORIZED', 'This account no longer exists.');
    return this.present(user, db);
  }

  async findPublic(ids: string[]): Promise<PublicUser[]> {
    return (await this.users.findBy({ id: In(ids) })).map(presentPublic);
  }

  private async present(user: User, db: EntityManager): Promise<Account> {
    return {
      ...presentPublic(user),
      email: user.email,
      privileges: await this.roles.privilegesOf(db, user.id),
      created_at: user.created_at.toISOString(),
    };
  }
}

function usernameTaken(): DomainError {
  return fieldError('CONFLICT', 'username', 'That username is taken.');
}

function presentPublic({ id, number, username, display_name }: User): PublicUser {
  return { id, number, username, display_name };
}
