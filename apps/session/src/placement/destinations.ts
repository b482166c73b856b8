import { Injectable } from '@nestjs/common';
import {
  checkRelations,
  DomainError,
  getServer,
  type Input,
  type startSession,
  type UserCaller,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { DataSource, IsNull } from 'typeorm';
import { Session } from '../seats/session.entity';

/** Finds the server that a player asks for, by its id or by a friend on it. */
@Injectable()
export class Destinations {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
  ) {}

  async find(
    { server_id, friend_id }: Input<typeof startSession>,
    gameId: number,
    userIds: string[],
    caller: UserCaller,
  ): Promise<number | undefined> {
    if (server_id && friend_id)
      throw new DomainError('INVALID_INPUT', 'Give server_id or friend_id, not both.');
    const id = friend_id ? await this.serverOfFriend(friend_id, gameId, caller) : server_id;
    if (!id) return undefined;

    const [server, seated] = await Promise.all([
      this.bus.call(getServer, { id }, caller),
      this.db.manager.findBy(Session, { server_id: id, ended_at: IsNull() }),
    ]);
    if (server.game?.id !== gameId)
      throw new DomainError('NOT_FOUND', `Server ${id} is not running this game.`);
    const other_ids = [
      ...seated.map(({ user_id }) => user_id),
      ...(server.owner ? [server.owner.id] : []),
    ];
    const relations = await Promise.all(
      userIds.map((user_id) => this.bus.call(checkRelations, { user_id, other_ids }, caller)),
    );
    if (relations.some(({ blocked }) => blocked.length > 0))
      throw new DomainError('FORBIDDEN', 'A block keeps you from joining this server.');
    return id;
  }

  private async serverOfFriend(
    user_id: string,
    game_id: number,
    caller: UserCaller,
  ): Promise<number> {
    const asked = { user_id: caller.userId, other_ids: [user_id] };
    if ((await this.bus.call(checkRelations, asked, caller)).friends.length === 0)
      throw new DomainError('FORBIDDEN', 'You can join only your friends.');
    const seat = await this.db.manager.findOneBy(Session, { user_id, game_id, ended_at: IsNull() });
    if (!seat) throw new DomainError('NOT_FOUND', 'Your friend is not playing this game.');
    return seat.server_id;
  }
}
