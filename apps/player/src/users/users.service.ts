import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type Contact,
  DomainError,
  fieldError,
  findUsers,
  longId,
  type Page,
  type PageRequest,
  type PublicUser,
  readCursor,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { DataSource } from 'typeorm';

/** What the player service needs to know of users, who live in the auth service. */
@Injectable()
export class UsersService {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
  ) {}

  async get(id: string, caller: Caller): Promise<PublicUser> {
    const [user] = (await this.bus.call(findUsers, { ids: [id] }, caller)).items;
    if (!user) throw new DomainError('NOT_FOUND', `There is no user ${id}.`);
    return user;
  }

  async checkOther(id: string, caller: UserCaller): Promise<void> {
    if (id === caller.userId)
      throw fieldError('INVALID_INPUT', 'user_id', 'user_id must be another user.');
    await this.get(id, caller);
  }

  /** Pages a query that gives `id`, `other_id` and `updated_at`, the newest first, with names. */
  async contacts(
    sql: string,
    values: unknown[],
    { limit, cursor }: PageRequest,
    caller: Caller,
  ): Promise<Page<Contact>> {
    const links = await rows<{ id: number; other_id: string; updated_at: Date }>(
      this.db,
      `SELECT * FROM (${sql}) link WHERE id < $${values.length + 1} ORDER BY id DESC LIMIT $${values.length + 2}`,
      [...values, readCursor(cursor, longId) ?? Number.MAX_SAFE_INTEGER, limit + 1],
    );
    const page = toPage(
      links,
      limit,
      ({ id }) => id,
      (link) => link,
    );
    const ids = page.items.map(({ other_id }) => other_id);
    const users = new Map(
      (await this.bus.call(findUsers, { ids }, caller)).items.map((user) => [user.id, user]),
    );
    const items = page.items.flatMap(({ other_id, updated_at }) => {
      const user = users.get(other_id);
      return user ? { user, since: updated_at.toISOString() } : [];
    });
    return { items, next_cursor: page.next_cursor };
  }
}
