import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  fieldError,
  findPlaying,
  foldPlayerId,
  resolveGame,
  type SaveOwner,
  userId,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';

/** The player's id and the game's: the first two values of every query of saves. */
export type Shelf = [playerId: string, gameId: number];

/** Says whose saves a caller reaches. */
@Injectable()
export class SaveAccessService {
  constructor(private readonly bus: Bus) {}

  async shelfOf({ game, user_id }: SaveOwner, caller: Caller): Promise<Shelf> {
    switch (caller.kind) {
      case 'user':
        return [
          own(caller.userId, user_id),
          (await this.bus.call(resolveGame, { game, to: 'view' }, caller)).id,
        ];
      case 'player':
        return [own(foldPlayerId(caller.playerId), user_id), caller.game.id];
      case 'backend':
        return [named(user_id), caller.game.id];
      case 'server':
        await this.checkIsOnServer(named(user_id), caller.serverId, caller);
        return [named(user_id), caller.game.id];
      default:
        throw new DomainError('FORBIDDEN', 'Saves belong to players.');
    }
  }

  private async checkIsOnServer(playerId: string, serverId: number, caller: Caller): Promise<void> {
    const user_ids = userId.safeParse(playerId).success ? [playerId] : [];
    const { items } = await this.bus.call(findPlaying, { user_ids }, caller);
    if (items[0]?.server_id !== serverId) {
      throw new DomainError(
        'FORBIDDEN',
        'A server reaches the saves of the players on it. Save before you end their session.',
      );
    }
  }
}

function own(callerId: string, asked: string | undefined): string {
  if (asked !== undefined && asked !== callerId)
    throw new DomainError('FORBIDDEN', 'A player reaches only their own saves.');
  return callerId;
}

function named(asked: string | undefined): string {
  if (asked === undefined)
    throw fieldError('INVALID_INPUT', 'user_id', 'user_id is required: whose save it is.');
  return asked;
}
