import { Injectable } from '@nestjs/common';
import {
  type Admission,
  DomainError,
  getCharacter,
  type Origin,
  playerJoined,
  type ServerCaller,
} from '@playfield/contracts';
import { preparedRows, transactionWithRetry } from '@playfield/database';
import { Bus, Outbox } from '@playfield/messaging';
import { Batcher, Clock, hashToken, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Directory } from '../directory/directory';
import { SeatsService } from '../seats/seats.service';
import type { Session } from '../seats/session.entity';
import { supportedCharacter } from './supported-character';

type Seat = Omit<Session, 'pinged_at' | 'end_reason'>;
type Spending = readonly [seat: Seat, origin: Origin];

/** Exchanges tickets for players. */
@Injectable()
export class AdmissionsService {
  private readonly lookUps = new Batcher((tokens: string[]) => this.findAll(tokens));
  private readonly spendings = new Batcher((all: Spending[]) => this.spendAll(all));

  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly directory: Directory,
    private readonly outbox: Outbox,
    private readonly seats: SeatsService,
    private readonly settings: Settings,
  ) {}

  async admit(token: string, caller: ServerCaller): Promise<Admission> {
    const seat = this.checkRedeemable(await this.lookUps.add(hashToken(token)), caller);
    const { id, user_id, character_id, game_id, server_id, server_type, created_at } = seat;

    // The ticket is spent last, so that it can be tried again if one of these services is down.
    const [{ user, may_play }, character, game] = await Promise.all([
      this.directory.player(user_id, caller),
      this.bus.call(getCharacter, { id: character_id }, caller),
      this.directory.game(game_id, caller),
    ]);
    if (!may_play) {
      await this.seats.endWhere('id = $1', [id], 'banned', caller);
      throw new DomainError('BANNED', "The ticket's player may no longer play.");
    }

    const joinedAt = await this.spendings.add([seat, caller]);
    if (!joinedAt) {
      this.checkRedeemable(await this.lookUps.add(seat.token), caller);
      throw expired();
    }
    const times = { created_at: created_at.toISOString(), joined_at: joinedAt.toISOString() };
    return {
      session: { id, user_id, character_id, game_id, server_id, server_type, ...times },
      user,
      character: supportedCharacter(character, game),
      supports: game.supports,
    };
  }

  private async findAll(tokens: string[]): Promise<(Seat | undefined)[]> {
    const seats = await preparedRows<Seat>(
      this.db,
      `SELECT id, token, user_id, character_id, game_id, server_id, server_type, created_at,
         joined_at, expires_at, ended_at
       FROM sessions WHERE token = ANY ($1)`,
      [tokens],
    );
    const byToken = new Map(seats.map((seat) => [seat.token, seat]));
    return tokens.map((token) => byToken.get(token));
  }

  private spendAll(all: Spending[]): Promise<(Date | undefined)[]> {
    return transactionWithRetry(this.db, async (tx) => {
      const now = this.clock.now();
      const spent = await preparedRows<{ token: string }>(
        tx,
        `UPDATE sessions SET joined_at = $2, pinged_at = $2, expires_at = $3
         WHERE id = ANY (ARRAY(
           SELECT id FROM sessions
           WHERE token = ANY ($1) AND coalesce(joined_at, ended_at) IS NULL AND expires_at > $2
           ORDER BY id FOR UPDATE
         ))
         RETURNING token`,
        [all.map(([{ token }]) => token), now, this.clock.after(this.settings.seatSeconds)],
      );
      // A ticket that is in the batch twice admits only the first.
      const unclaimed = new Set(spent.map(({ token }) => token));
      const admitted = all.map(([{ token }]) => unclaimed.delete(token));
      await this.outbox.publishAll(
        tx,
        playerJoined,
        all
          .filter((_, index) => admitted[index])
          .map(([{ id, game_id, user_id }, origin]) => [
            { session_id: id, game_id, user_id },
            origin,
          ]),
      );
      return admitted.map((yes) => (yes ? now : undefined));
    });
  }

  private checkRedeemable(seat: Seat | undefined, { serverId }: ServerCaller): Seat {
    if (!seat) throw new DomainError('NOT_FOUND', 'There is no such ticket.');
    if (seat.server_id !== serverId)
      throw new DomainError('FORBIDDEN', 'The ticket is for another server.');
    if (seat.joined_at) throw new DomainError('CONFLICT', 'The ticket has been used already.');
    if (seat.ended_at || seat.expires_at <= this.clock.now()) throw expired();
    return seat;
  }
}

function expired(): DomainError {
  return new DomainError('CONFLICT', 'The ticket has expired or was given up. Press Play again.');
}
