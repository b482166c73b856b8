import { Controller } from '@nestjs/common';
import {
  addGameMember,
  type Caller,
  DomainError,
  findMemberships,
  type GameMember,
  gather,
  getMembership,
  holds,
  type Input,
  listGameMembers,
  listMemberships,
  longId,
  lookUpGames,
  type MemberAddress,
  type Membership,
  type Nothing,
  type Output,
  type Page,
  readCursor,
  removeGameMember,
  resolveGame,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, withIsoTimes } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource } from 'typeorm';
import { UsersService } from '../users/users.service';
import { MemberSearch } from './member-search.service';
import { COLUMNS, type MembershipRow, membershipsWhere } from './membership-rows';

/** Who belongs to which game: by having played it, or by being connected to it. */
@Controller()
export class MembershipsController {
  constructor(
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly search: MemberSearch,
    private readonly users: UsersService,
  ) {}

  @Handles(listGameMembers)
  async listOfGame(
    query: Input<typeof listGameMembers>,
    caller: Caller,
  ): Promise<Page<GameMember>> {
    return this.search.page(await this.operatedGame(query.game, caller), query, caller);
  }

  @Handles(addGameMember)
  async add({ game, user_id }: MemberAddress, caller: Caller): Promise<Membership> {
    const game_id = await this.operatedGame(game, caller);
    const { username } = await this.users.get(user_id, caller);
    return this.db.transaction(async (tx) => {
      const added = await firstRow<MembershipRow>(
        tx,
        `INSERT INTO game_members (user_id, game_id, played) VALUES ($1, $2, false)
         ON CONFLICT DO NOTHING RETURNING ${COLUMNS}`,
        [user_id, game_id],
      );
      if (!added)
        throw new DomainError('CONFLICT', `${username} is connected to "${game}" already.`);
      await this.audit.record(tx, caller, {
        action: 'game.add_member',
        target: ['user', user_id],
        details: { game_id },
      });
      return withIsoTimes(added);
    });
  }

  @Handles(removeGameMember)
  async remove({ game, user_id }: MemberAddress, caller: Caller): Promise<Nothing> {
    const game_id = await this.operatedGame(game, caller);
    await this.db.transaction(async (tx) => {
      const sql = 'DELETE FROM game_members WHERE user_id = $1 AND game_id = $2 RETURNING id';
      if (!(await firstRow(tx, sql, [user_id, game_id])))
        throw new DomainError('NOT_FOUND', `That user is not connected to "${game}".`);
      await this.audit.record(tx, caller, {
        action: 'game.remove_member',
        target: ['user', user_id],
        details: { game_id },
      });
    });
    return {};
  }

  @Handles(listMemberships)
  async listOfUser(
    { user_id, limit, cursor }: Input<typeof listMemberships>,
    caller: UserCaller,
  ): Promise<Page<Membership>> {
    const seesAll = user_id === caller.userId || holds(caller, 'moderate');
    const gameIds = seesAll ? null : await this.gamesAuthoredBy(caller);
    await this.users.get(user_id, caller);
    const found = await membershipsWhere(
      this.db,
      'user_id = $1 AND id > $2 AND coalesce(game_id = ANY ($3), true) ORDER BY id LIMIT $4',
      [user_id, readCursor(cursor, longId) ?? 0, gameIds, limit + 1],
    );
    return toPage(
      found,
      limit,
      ({ id }) => id,
      (membership) => membership,
    );
  }

  @Handles(getMembership)
  async get({ id }: Input<typeof getMembership>): Promise<Membership> {
    const [found] = await membershipsWhere(this.db, 'id = $1', [id]);
    if (!found) throw new DomainError('NOT_FOUND', `No user has a connection ${id} to a game.`);
    return found;
  }

  @Handles(findMemberships)
  async find({
    game_id,
    user_ids,
  }: Input<typeof findMemberships>): Promise<Output<typeof findMemberships>> {
    const condition = 'game_id = $1 AND user_id = ANY ($2)';
    return { items: await membershipsWhere(this.db, condition, [game_id, user_ids]) };
  }

  private async operatedGame(game: string, caller: Caller): Promise<number> {
    return (await this.bus.call(resolveGame, { game, to: 'operate' }, caller)).id;
  }

  private async gamesAuthoredBy(caller: UserCaller): Promise<number[]> {
    const { items } = await gather((cursor) =>
      this.bus.call(lookUpGames, { authored: true, cursor }, caller),
    );
    if (items.length > 0) return items.map(({ id }) => id);
    throw new DomainError(
      'FORBIDDEN',
      "Only staff and a game's authors see which games others have.",
    );
  }
}
