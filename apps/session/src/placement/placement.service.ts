import { Injectable } from '@nestjs/common';
import type { GameSettings, Origin, Ticket } from '@playfield/contracts';
import { lockAll, preparedRows, transactionWithRetry } from '@playfield/database';
import { Batcher, Clock, hashToken, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { lockGames, SeatsService } from '../seats/seats.service';
import { findCandidates, type OpenServer } from './candidates';
import { chooseServer } from './choose-server';

/** Postgres has room for only so many locks at a time. */
const MAX_PLAYERS_PER_TRANSACTION = 128;

export interface Guest {
  readonly user_id: string;
  readonly character_id: number;
  readonly token: string;
}

/** Players who are seated together or not at all. */
export interface Group {
  readonly game: GameSettings;
  /** The first is the one who pressed Play. */
  readonly guests: readonly [Guest, ...Guest[]];
  readonly country: string | null;
  readonly serverId?: number;
  readonly origin: Origin;
}

/**
 * Seats players in place of any seat that they hold; where there is no room, that one stays.
 * Those who press Play on one game at the same time share a transaction, and so its locks.
 */
@Injectable()
export class PlacementService {
  private readonly batches = new Batcher<Group, Ticket | undefined>((groups) =>
    this.seatAll(groups),
  );

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly seats: SeatsService,
    private readonly settings: Settings,
  ) {}

  /** Gives the first guest's ticket, or nothing if there is no room. */
  seat(group: Group): Promise<Ticket | undefined> {
    return this.batches.add(group, group.game.id);
  }

  private async seatAll(groups: Group[]): Promise<(Ticket | undefined | Error)[]> {
    const results: (Ticket | undefined | Error)[] = [];
    for (const round of withoutOverlap(groups)) {
      const seating = transactionWithRetry(this.db, (tx) => this.seatRound(tx, round));
      results.push(...(await seating.catch((error: Error) => round.map(() => error))));
    }
    return results;
  }

  private async seatRound(tx: EntityManager, groups: Group[]): Promise<(Ticket | undefined)[]> {
    const { game } = groups.at(-1) as Group;
    const userIds = groups.flatMap(({ guests }) => guests.map(({ user_id }) => user_id));
    await lockPlayersAndGames(tx, userIds, game.id);

    const wishes = groups.map((group) => ({ ...group, size: group.guests.length }));
    const servers = await findCandidates(tx, game, wishes, userIds, this.clock.now());
    const heldOn = new Map(
      servers.flatMap((one) => one.holders.map((user) => [user, one] as const)),
    );
    const moving = new Map<string, Origin>();
    const chosen = wishes.map((wish) => {
      const left = wish.guests.flatMap(({ user_id }) => heldOn.get(user_id) ?? []);
      const server = chooseServer(servers, { ...wish, leaving: left.map(({ id }) => id) });
      if (!server) return undefined;
      for (const before of left) before.taken--;
      server.taken += wish.size;
      for (const { user_id } of wish.guests) moving.set(user_id, wish.origin);
      return server;
    });
    if (moving.size === 0) return groups.map(() => undefined);

    await this.seats.endHeld(tx, moving, 'elsewhere');
    return this.hold(tx, game.id, groups, chosen);
  }

  private async hold(
    tx: EntityManager,
    gameId: number,
    groups: Group[],
    chosen: (OpenServer | undefined)[],
  ): Promise<(Ticket | undefined)[]> {
    const seats = groups.flatMap(({ guests }, index) => {
      const server = chosen[index];
      if (!server) return [];
      const place = { server_id: server.id, server_type: server.type };
      return guests.map((guest) => ({ ...guest, ...place, token: hashToken(guest.token) }));
    });
    const expiry = this.clock.after(this.settings.seatSeconds);
    const held = await preparedRows<{ id: number; user_id: string }>(
      tx,
      `WITH held AS (
         INSERT INTO sessions (token, user_id, character_id, server_id, server_type, game_id,
           created_at, expires_at)
         SELECT *, $2::integer, $3::timestamptz, $4::timestamptz FROM json_to_recordset($1)
           AS seat (token text, user_id uuid, character_id integer, server_id integer, server_type text)
         RETURNING id, user_id, server_id
       ), counted AS (
         UPDATE server_seats s
         SET taken = taken + (SELECT count(*) FROM held WHERE server_id = s.id), used_at = $3
         WHERE id = ANY (ARRAY(SELECT server_id FROM held))
       )
       SELECT id, user_id FROM held`,
      [JSON.stringify(seats), gameId, this.clock.now(), expiry],
    );
    const ids = new Map(held.map(({ id, user_id }) => [user_id, id]));
    const expires_at = expiry.toISOString();
    return groups.map(({ guests: [{ user_id, token }] }, index) => {
      const [id, server] = [ids.get(user_id), chosen[index]];
      if (!id || !server) return undefined;
      return {
        id,
        token,
        expires_at,
        server: { id: server.id, host: server.host, port: server.port },
      };
    });
  }
}

/** Always players first and games second, each in order, or two presses of Play can deadlock. */
async function lockPlayersAndGames(
  tx: EntityManager,
  userIds: string[],
  gameId: number,
): Promise<void> {
  await lockAll(
    tx,
    userIds.map((id) => `player:${id}`),
  );
  const playing = await preparedRows<{ game_id: number }>(
    tx,
    'SELECT DISTINCT game_id FROM sessions WHERE user_id = ANY ($1) AND ended_at IS NULL',
    [userIds],
  );
  await lockGames(tx, [gameId, ...playing.map(({ game_id }) => game_id)]);
}

/** Cuts groups into runs in which no player appears twice. */
function* withoutOverlap(groups: Group[]): Generator<Group[]> {
  let round: Group[] = [];
  const seen = new Set<string>();
  for (const group of groups) {
    const isFull = seen.size >= MAX_PLAYERS_PER_TRANSACTION;
    if (isFull || group.guests.some(({ user_id }) => seen.has(user_id))) {
      yield round;
      round = [];
      seen.clear();
    }
    round.push(group);
    for (const { user_id } of group.guests) seen.add(user_id);
  }
  yield round;
}
