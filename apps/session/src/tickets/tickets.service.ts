import { Injectable } from '@nestjs/common';
import {
  type Admission,
  chooseCharacter,
  DomainError,
  findUsers,
  getCharacter,
  getGameSettings,
  type Input,
  listJoinableServers,
  playerJoined,
  resolveGame,
  type ServerCaller,
  type startSession,
  type Ticket,
  type UserCaller,
} from '@playfield/contracts';
import { Bus, Outbox } from '@playfield/messaging';
import { Clock, hashToken, newToken, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { SeatsService } from '../seats/seats.service';
import { Session } from '../seats/session.entity';

const TICKET_PREFIX = 'pft_';

@Injectable()
export class TicketsService {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly seats: SeatsService,
    private readonly settings: Settings,
  ) {}

  async issue(input: Input<typeof startSession>, caller: UserCaller): Promise<Ticket> {
    const game = await this.bus.call(resolveGame, { game: input.game, to: 'play' }, caller);
    const [character, settings, servers] = await Promise.all([
      this.bus.call(
        chooseCharacter,
        { user_id: caller.userId, character_id: input.character_id },
        caller,
      ),
      this.bus.call(getGameSettings, { id: game.id }, caller),
      this.bus.call(listJoinableServers, { game_id: game.id }, caller),
    ]);

    const token = newToken(TICKET_PREFIX);
    const { session, server } = await this.seats.hold({
      player: {
        token: hashToken(token),
        user_id: caller.userId,
        character_id: character.id,
        game_id: game.id,
      },
      servers: servers.items,
      maxPlayers: settings.max_players,
    });
    return { id: session.id, token, server, expires_at: session.expires_at.toISOString() };
  }

  async redeem(token: string, caller: ServerCaller): Promise<Admission> {
    const where = { token: hashToken(token) };
    const session = this.checkRedeemable(await this.db.manager.findOneBy(Session, where), caller);
    const { id, user_id, character_id, game_id, server_id, created_at } = session;

    // The ticket is spent last, so that it can be tried again if one of these services is down.
    const [users, character] = await Promise.all([
      this.bus.call(findUsers, { ids: [user_id] }, caller),
      this.bus.call(getCharacter, { id: character_id }, caller),
    ]);
    const [user] = users.items;
    if (!user) throw new DomainError('NOT_FOUND', "The ticket's player no longer has an account.");

    const joinedAt = await this.spend(id, caller);
    const times = { created_at: created_at.toISOString(), joined_at: joinedAt.toISOString() };
    return {
      session: { id, user_id, character_id, game_id, server_id, ...times },
      user,
      character,
    };
  }

  private spend(id: number, caller: ServerCaller): Promise<Date> {
    return this.db.transaction(async (tx) => {
      const locked = await tx.findOne(Session, {
        where: { id },
        lock: { mode: 'pessimistic_write' },
      });
      const { game_id, user_id } = this.checkRedeemable(locked, caller);
      const now = this.clock.now();
      const expires_at = this.clock.after(this.settings.seatSeconds);
      await tx.update(Session, id, { joined_at: now, pinged_at: now, expires_at });
      await this.outbox.publish(tx, playerJoined, { session_id: id, game_id, user_id }, caller);
      return now;
    });
  }

  private checkRedeemable(session: Session | null, { serverId }: ServerCaller): Session {
    if (!session) throw new DomainError('NOT_FOUND', 'There is no such ticket.');
    if (session.server_id !== serverId) {
      throw new DomainError('FORBIDDEN', 'The ticket is for another server.');
    }
    if (session.joined_at) throw new DomainError('CONFLICT', 'The ticket has been used already.');
    if (session.ended_at || session.expires_at <= this.clock.now()) {
      throw new DomainError(
        'CONFLICT',
        'The ticket has expired or was given up. Press Play again.',
      );
    }
    return session;
  }
}
