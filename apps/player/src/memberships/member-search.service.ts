import { Injectable } from '@nestjs/common';
import {
  type Caller,
  describeUsers,
  type GameMember,
  ifNotFound,
  type Input,
  type listGameMembers,
  longId,
  lookUpUser,
  MAX_USERS_DESCRIBED,
  type Membership,
  type Page,
  readCursor,
  serialId,
  toCursor,
  toPage,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { membershipsWhere } from './membership-rows';

/** Names live in the auth service, so a search shows it the members a batch at a time. */
const BATCHES_PER_PAGE = 20;

@Injectable()
export class MemberSearch {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
  ) {}

  async page(
    gameId: number,
    { search, limit, cursor }: Input<typeof listGameMembers>,
    caller: Caller,
  ): Promise<Page<GameMember>> {
    if (search && /^\d+$/.test(search))
      return { items: await this.byNumber(gameId, Number(search), caller), next_cursor: null };

    const size = search ? MAX_USERS_DESCRIBED : limit + 1;
    const found: GameMember[] = [];
    let after = readCursor(cursor, longId) ?? 0;
    for (let batches = 0; batches < BATCHES_PER_PAGE; batches++) {
      const batch = await membershipsWhere(
        this.db,
        'game_id = $1 AND id > $2 ORDER BY id LIMIT $3',
        [gameId, after, size],
      );
      found.push(...(await this.withUsers(batch, search, caller)));
      if (batch.length < size || found.length > limit)
        return toPage(
          found,
          limit,
          ({ id }) => id,
          (member) => member,
        );
      after = batch.at(-1)?.id ?? after;
    }
    return { items: found, next_cursor: toCursor(after) };
  }

  private async byNumber(gameId: number, number: number, caller: Caller): Promise<GameMember[]> {
    if (!serialId.safeParse(number).success) return [];
    const user = await this.bus.call(lookUpUser, { number }, caller).catch(ifNotFound);
    if (!user) return [];
    const found = await membershipsWhere(this.db, 'game_id = $1 AND user_id = $2', [
      gameId,
      user.id,
    ]);
    return this.withUsers(found, undefined, caller);
  }

  private async withUsers(
    memberships: Membership[],
    search: string | undefined,
    caller: Caller,
  ): Promise<GameMember[]> {
    const ids = memberships.map(({ user_id }) => user_id);
    const { items } = await this.bus.call(describeUsers, { ids, search }, caller);
    const users = new Map(items.map((user) => [user.id, user]));
    return memberships.flatMap((membership) => {
      const user = users.get(membership.user_id);
      return user ? { ...membership, user } : [];
    });
  }
}
