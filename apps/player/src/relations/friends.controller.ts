import { Controller } from '@nestjs/common';
import {
  befriend,
  checkRelations,
  type Contact,
  getRanking,
  type Input,
  listFriends,
  type Nothing,
  type Output,
  type Page,
  rankFriends,
  type Ranking,
  unfriend,
  type UserCaller,
} from '@playfield/contracts';
import { onlyRow } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { PresenceService } from '../presence/presence.service';
import { UsersService } from '../users/users.service';
import { friendsOf } from './pairs';
import { RelationsService } from './relations.service';

@Controller()
export class FriendsController {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly presence: PresenceService,
    private readonly relations: RelationsService,
    private readonly users: UsersService,
  ) {}

  @Handles(befriend)
  async befriend(
    { user_id }: Input<typeof befriend>,
    caller: UserCaller,
  ): Promise<Output<typeof befriend>> {
    return { friendship: await this.relations.befriend(user_id, caller) };
  }

  @Handles(unfriend)
  async unfriend({ user_id }: Input<typeof unfriend>, caller: UserCaller): Promise<Nothing> {
    await this.relations.unfriend(user_id, caller);
    return {};
  }

  @Handles(listFriends)
  async list(
    { state, ...request }: Input<typeof listFriends>,
    caller: UserCaller,
  ): Promise<Page<Contact>> {
    const sql = 'SELECT * FROM friendships WHERE user_id = $1 AND state = $2';
    const page = await this.users.contacts(sql, [caller.userId, state], request, caller);
    if (state !== 'friends') return page;
    const presences = await this.presence.of(
      page.items.map(({ user }) => user.id),
      caller,
    );
    return {
      ...page,
      items: page.items.map((friend, index) => ({ ...friend, presence: presences[index] })),
    };
  }

  @Handles(rankFriends)
  async rank(input: Input<typeof rankFriends>, caller: UserCaller): Promise<Ranking> {
    const user_ids = [caller.userId, ...(await friendsOf(this.db, caller.userId))];
    return this.bus.call(getRanking, { ...input, user_ids }, caller);
  }

  @Handles(checkRelations)
  check({
    user_id,
    other_ids,
  }: Input<typeof checkRelations>): Promise<Output<typeof checkRelations>> {
    return onlyRow(
      this.db,
      `SELECT
         ARRAY(SELECT other_id FROM friendships WHERE user_id = $1 AND other_id = ANY ($2) AND state = 'friends') AS friends,
         ARRAY(
           SELECT target_id FROM blocks WHERE user_id = $1 AND target_id = ANY ($2)
           UNION SELECT user_id FROM blocks WHERE target_id = $1 AND user_id = ANY ($2)
         ) AS blocked`,
      [user_id, other_ids],
    );
  }
}
