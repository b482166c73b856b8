import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import {
  chooseCharacter,
  DomainError,
  type GameRef,
  hasCode,
  type Input,
  PROVISION_WAIT_SECONDS,
  provisionServer,
  resolveGame,
  type startSession,
  type Ticket,
  type UserCaller,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { Clock, newToken } from '@playfield/service';
import { Directory } from '../directory/directory';
import { PartiesService } from '../parties/parties.service';
import { Destinations } from '../placement/destinations';
import { type Group, PlacementService } from '../placement/placement.service';
import { TICKET_PREFIX } from './ticket-prefix';

const POLL_MS = 100;

/** What happens when a player presses Play. */
@Injectable()
export class PlayService {
  /** The players who wait for the same thing share one question to the server service. */
  private readonly asking = new Map<string, Promise<boolean>>();

  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly destinations: Destinations,
    private readonly directory: Directory,
    private readonly parties: PartiesService,
    private readonly placement: PlacementService,
  ) {}

  async play(input: Input<typeof startSession>, caller: UserCaller): Promise<Ticket> {
    const { userId: user_id } = caller;
    const [game, character, { country }] = await Promise.all([
      this.bus.call(resolveGame, { game: input.game, to: 'play' }, caller),
      this.bus.call(chooseCharacter, { user_id, character_id: input.character_id }, caller),
      this.directory.player(user_id, caller),
    ]);
    const settings = await this.directory.game(game.id, caller);
    const others = input.party_id ? await this.parties.followers(input.party_id, game, caller) : [];
    if (others.length >= settings.max_players) {
      throw new DomainError(
        'NO_CAPACITY',
        `The party has ${others.length + 1} members, and this game seats ${settings.max_players}.`,
      );
    }

    const userIds = [user_id, ...others.map((other) => other.user_id)];
    const group: Group = {
      game: settings,
      guests: [
        { user_id, character_id: character.id, token: newToken(TICKET_PREFIX) },
        // Nobody sees these tokens: each member claims a ticket of their own for their seat.
        ...others.map((other) => ({ ...other, token: newToken(TICKET_PREFIX) })),
      ],
      country: input.country ?? country,
      serverId: await this.destinations.find(input, game.id, userIds, caller),
      origin: caller,
    };
    return (await this.placement.seat(group)) ?? this.waitForServer(group, game, caller);
  }

  private async waitForServer(group: Group, game: GameRef, caller: UserCaller): Promise<Ticket> {
    if (group.serverId) throw noCapacity('That server is full, or takes no players now.');
    const giveUpAt = this.clock.after(PROVISION_WAIT_SECONDS);
    while (!group.game.hosted && (await this.askForServer(group, game, caller))) {
      if (this.clock.now() > giveUpAt)
        throw noCapacity('A server is starting for this game.', { starting: true });
      await sleep(POLL_MS);
      const ticket = await this.placement.seat(group);
      if (ticket) return ticket;
    }
    throw noCapacity('No server of this game is online and has room.');
  }

  private askForServer(
    { guests, country }: Group,
    game: GameRef,
    caller: UserCaller,
  ): Promise<boolean> {
    const key = `${game.id} ${guests.length}`;
    let answer = this.asking.get(key);
    if (!answer) {
      answer = this.bus
        .call(provisionServer, { game, seats: guests.length, country }, caller)
        .then(
          ({ coming }) => coming,
          (error: unknown) => {
            // The work goes on, or its replica has died. Asking again is safe, and tells which.
            if (hasCode(error, 'TIMEOUT')) return true;
            throw error;
          },
        )
        .finally(() => this.asking.delete(key));
      this.asking.set(key, answer);
    }
    return answer;
  }
}

function noCapacity(reason: string, details?: { starting: true }): DomainError {
  return new DomainError('NO_CAPACITY', `${reason} Try again shortly.`, details);
}
