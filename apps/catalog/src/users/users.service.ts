import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  fieldError,
  findUsers,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, type Queryable } from '@playfield/database';
import { Bus } from '@playfield/messaging';

const USERS_PER_CALL = 100;

export type AuthorOf = (id: string) => { id: string; username: string };

/** What the catalog needs to know of users, who live in the auth service. */
@Injectable()
export class UsersService {
  constructor(private readonly bus: Bus) {}

  /** Looks a page's authors up together. One who has erased their account has no name. */
  async authors(ids: string[], caller: Caller): Promise<AuthorOf> {
    const usernames = new Map(caller.kind === 'user' ? [[caller.userId, caller.username]] : []);
    const unknown = [...new Set(ids)].filter((id) => !usernames.has(id));
    while (unknown.length > 0) {
      const { items } = await this.bus.call(
        findUsers,
        { ids: unknown.splice(0, USERS_PER_CALL) },
        caller,
      );
      for (const { id, username } of items) usernames.set(id, username);
    }
    return (id) => ({ id, username: usernames.get(id) ?? '[erased]' });
  }

  async checkExists(field: string, id: string, caller: Caller): Promise<void> {
    const { items } = await this.bus.call(findUsers, { ids: [id] }, caller);
    if (items.length === 0) throw fieldError('NOT_FOUND', field, `There is no user ${id}.`);
  }

  /** For the other side of a gift, a trade or an invitation. */
  async checkOther(field: string, id: string, caller: UserCaller): Promise<void> {
    if (id === caller.userId)
      throw fieldError('INVALID_INPUT', field, `${field} must be another user.`);
    await this.checkExists(field, id, caller);
  }

  async checkNotBlocked(db: Queryable, userId: string, otherId: string): Promise<void> {
    const block = 'SELECT true FROM relations WHERE user_id = $1 AND other_id = $2 AND blocked';
    if (await firstRow(db, block, [userId, otherId])) {
      throw new DomainError('FORBIDDEN', 'There is a block between you and this user.');
    }
  }
}
