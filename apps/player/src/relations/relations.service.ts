import { Injectable } from '@nestjs/common';
import {
  DomainError,
  type Friendship,
  MAX_BLOCKS,
  MAX_FOLLOWS,
  MAX_FRIENDS,
  relationChanged,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, onlyRow } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { DataSource, type EntityManager } from 'typeorm';
import { PostmanService } from '../inbox/postman.service';
import { PresenceService } from '../presence/presence.service';
import { UsersService } from '../users/users.service';
import { BETWEEN, checkNotBlocked, friendshipOf, isBlocked, lockPair } from './pairs';

/** Friendships, follows and blocks. Each change is safe to repeat. */
@Injectable()
export class RelationsService {
  constructor(
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly postman: PostmanService,
    private readonly presence: PresenceService,
    private readonly users: UsersService,
  ) {}

  /** Two requests that cross meet under the pair's lock, where the second accepts the first. */
  async befriend(otherId: string, caller: UserCaller): Promise<Friendship> {
    const { userId } = caller;
    await this.users.checkOther(otherId, caller);
    const friendship = await this.change(otherId, caller, async (tx) => {
      await checkNotBlocked(tx, userId, otherId);
      const state = await friendshipOf(tx, userId, otherId);
      if (state === 'friends' || state === 'outgoing') return state;
      await checkRoomForFriend(tx, userId);

      const accepting = state === 'incoming';
      await tx.query(
        accepting
          ? `UPDATE friends SET pending = false, updated_at = now() WHERE ${BETWEEN}`
          : 'INSERT INTO friends (user_id, target_id) VALUES ($1, $2)',
        [userId, otherId],
      );
      await this.postman.deliver(tx, otherId, {
        type: accepting ? 'friend_accepted' : 'friend_request',
        from: userId,
      });
      return accepting ? 'friends' : 'outgoing';
    });
    if (friendship === 'friends') this.presence.announce([userId, otherId], caller);
    return friendship;
  }

  unfriend(otherId: string, caller: UserCaller): Promise<void> {
    return this.change(otherId, caller, (tx) =>
      tx.query(`DELETE FROM friends WHERE ${BETWEEN}`, [caller.userId, otherId]),
    );
  }

  async follow(otherId: string, caller: UserCaller): Promise<void> {
    await this.users.checkOther(otherId, caller);
    await this.change(otherId, caller, async (tx) => {
      await checkNotBlocked(tx, caller.userId, otherId);
      await link(tx, 'follows', MAX_FOLLOWS, caller.userId, otherId);
    });
  }

  async block(otherId: string, caller: UserCaller): Promise<void> {
    const pair = [caller.userId, otherId];
    await this.users.checkOther(otherId, caller);
    await this.change(otherId, caller, async (tx) => {
      await link(tx, 'blocks', MAX_BLOCKS, caller.userId, otherId);
      await tx.query(`DELETE FROM friends WHERE ${BETWEEN}`, pair);
      await tx.query(`DELETE FROM follows WHERE ${BETWEEN}`, pair);
      await tx.query(
        `DELETE FROM team_members USING teams
         WHERE teams.id = team_id AND invited AND (founder_id, user_id) IN (($1, $2), ($2, $1))`,
        pair,
      );
    });
  }

  unlink(table: 'follows' | 'blocks', otherId: string, caller: UserCaller): Promise<void> {
    return this.change(otherId, caller, (tx) =>
      tx.query(`DELETE FROM ${table} WHERE user_id = $1 AND target_id = $2`, [
        caller.userId,
        otherId,
      ]),
    );
  }

  /** Runs a change under the pair's lock, and tells the other services if it concerns them. */
  private change<Result>(
    other_id: string,
    caller: UserCaller,
    work: (tx: EntityManager) => Promise<Result>,
  ): Promise<Result> {
    const user_id = caller.userId;
    return this.db.transaction(async (tx) => {
      const standing = async (): Promise<{ friends: boolean; blocked: boolean }> => ({
        friends: (await friendshipOf(tx, user_id, other_id)) === 'friends',
        blocked: await isBlocked(tx, user_id, other_id),
      });
      await lockPair(tx, user_id, other_id);
      const before = await standing();
      const result = await work(tx);
      const after = await standing();
      if (before.friends !== after.friends || before.blocked !== after.blocked) {
        const { version } = await onlyRow<{ version: number }>(
          tx,
          `SELECT nextval('relation_versions') AS version`,
        );
        await this.outbox.publish(
          tx,
          relationChanged,
          { user_id, other_id, ...after, version },
          caller,
        );
      }
      return result;
    });
  }
}

/** One's own requests count, so that there is room whenever they are accepted. Others' do not. */
async function checkRoomForFriend(tx: EntityManager, userId: string): Promise<void> {
  const sql = `SELECT count(*) FROM friendships WHERE user_id = $1 AND state <> 'incoming'`;
  if ((await onlyRow<{ count: number }>(tx, sql, [userId])).count >= MAX_FRIENDS) {
    throw new DomainError(
      'CONFLICT',
      `You can have at most ${MAX_FRIENDS} friends, counting your open requests.`,
    );
  }
}

async function link(
  tx: EntityManager,
  table: 'follows' | 'blocks',
  most: number,
  userId: string,
  otherId: string,
): Promise<void> {
  await tx.query(
    `INSERT INTO ${table} (user_id, target_id) VALUES ($1, $2) ON CONFLICT DO NOTHING`,
    [userId, otherId],
  );
  if (
    await firstRow(tx, `SELECT true FROM ${table} WHERE user_id = $1 OFFSET $2 LIMIT 1`, [
      userId,
      most,
    ])
  ) {
    throw new DomainError('CONFLICT', `You can have at most ${most} ${table}.`);
  }
}
