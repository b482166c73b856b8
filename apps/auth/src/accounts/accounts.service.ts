import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Account, Input, PublicUser, updateProfile, UserCaller } from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Clock } from '@playfield/service';
import { type EntityManager, In, Repository } from 'typeorm';
import { bansInForce, noticeOf } from '../bans/bans-in-force';
import { User } from './user.entity';
import { accountGone } from './users';

type Holdings = Pick<Account, 'roles' | 'privileges' | 'second_factor'>;

@Injectable()
export class AccountsService {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    private readonly clock: Clock,
  ) {}

  async own({ userId }: UserCaller): Promise<Account> {
    const user = await this.users.findOneBy({ id: userId });
    if (!user) throw accountGone();
    return this.present(this.users.manager, user);
  }

  async updateProfile(profile: Input<typeof updateProfile>, caller: UserCaller): Promise<Account> {
    await this.users.update(caller.userId, { ...profile, updated_at: this.clock.now() });
    return this.own(caller);
  }

  async findPublic(ids: string[]): Promise<PublicUser[]> {
    return (await this.users.findBy({ id: In(ids) })).map(presentPublic);
  }

  async present(db: EntityManager, user: User): Promise<Account> {
    return (await this.presentAll(db, [user]))[0] as Account;
  }

  async presentAll(db: EntityManager, users: User[]): Promise<Account[]> {
    const ids = users.map(({ id }) => id);
    const holdings = await rows<Holdings>(
      db,
      `SELECT ARRAY(SELECT role FROM user_roles JOIN roles ON id = role_id WHERE user_id = owner ORDER BY id) AS roles,
         ARRAY(SELECT DISTINCT privilege FROM user_grants WHERE user_id = owner ORDER BY privilege) AS privileges,
         EXISTS (SELECT FROM user_tokens WHERE user_id = owner AND type = 'totp' AND used_at IS NOT NULL) AS second_factor
       FROM unnest($1::uuid[]) WITH ORDINALITY AS wanted (owner, place) ORDER BY place`,
      [ids],
    );
    const bans = await bansInForce(db, this.clock.now(), ids);
    return users.map((user, index) => ({
      ...presentPublic(user),
      email: user.email,
      phone: user.phone,
      country: user.country,
      language: user.language,
      verified: user.verified,
      activated: user.activated,
      guest: user.password === null,
      ...(holdings[index] as Holdings),
      notices: bans
        .filter(
          ({ user_id, privileges }) => user_id === user.id && (privileges?.includes('web') ?? true),
        )
        .map(noticeOf),
      login_at: user.login_at.toISOString(),
      created_at: user.created_at.toISOString(),
      updated_at: user.updated_at.toISOString(),
    }));
  }
}

export function presentPublic({ id, number, username, display_name }: User): PublicUser {
  return { id, number, username, display_name };
}
