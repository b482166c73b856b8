import { Injectable } from '@nestjs/common';
import { type Caller, userRegistered } from '@playfield/contracts';
import { Outbox } from '@playfield/messaging';
import type { EntityManager } from 'typeorm';
import { lookupKey } from '../accounts/lookup-key';
import { User } from '../accounts/user.entity';
import { explainClash, usernameTaken } from '../accounts/users';

export const FIRST_ADMIN = 'admin';

export interface NewUser {
  readonly username: string;
  readonly email?: string;
  /** A hash, as is `device_secret`. */
  readonly password?: string;
  readonly device_secret?: string;
}

export function nameColumns({
  username,
  email,
}: NewUser): Pick<User, 'username' | 'username_key' | 'email' | 'email_key'> {
  return {
    username,
    username_key: lookupKey(username),
    email: email ?? null,
    email_key: email ? lookupKey(email) : null,
  };
}

/** Nobody may pass for the first admin, or have a name that shows as nothing. */
export function refuseReserved(username: string): void {
  if (['', FIRST_ADMIN].includes(lookupKey(username))) throw usernameTaken();
}

@Injectable()
export class NewUsersService {
  constructor(private readonly outbox: Outbox) {}

  /** The user has no roles yet. */
  async insert(tx: EntityManager, fields: NewUser, caller: Caller): Promise<User> {
    const user = tx.create(User, {
      ...fields,
      ...nameColumns(fields),
      display_name: fields.username,
    });
    await tx.insert(User, user).catch(explainClash);
    await this.outbox.publish(tx, userRegistered, { user_id: user.id }, caller);
    return tx.findOneByOrFail(User, { id: user.id });
  }
}
