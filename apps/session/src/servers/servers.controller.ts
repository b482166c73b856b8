import { Controller } from '@nestjs/common';
import {
  type Caller,
  closeEmptyServer,
  type EndReason,
  findPlayers,
  hasCode,
  type Input,
  MAX_SEATS,
  type Output,
  type Payload,
  reportServer,
  serverChanged,
  type ServerState,
} from '@playfield/contracts';
import { firstRow, preparedRows } from '@playfield/database';
import { Bus, Consumes, type Delivery, Handles } from '@playfield/messaging';
import { Clock, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { lockGames, SeatsService } from '../seats/seats.service';

interface Listed {
  readonly id: number;
  readonly user_id: string;
  readonly end_reason: EndReason | null;
}

/** Follows what the server service says of servers, and keeps their players' seats. */
@Controller()
export class ServersController {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly seats: SeatsService,
    private readonly settings: Settings,
  ) {}

  @Handles(reportServer)
  async report(
    { server, sessions }: Input<typeof reportServer>,
    caller: Caller,
  ): Promise<Output<typeof reportServer>> {
    await this.follow(server, caller);
    if (sessions.length === 0) return { ended: [] };

    const listed = await this.extend(server.id, sessions);
    const banned = await this.endBanned(listed, caller);
    const reasons = new Map(
      listed.map(({ id, user_id, end_reason }) => [
        id,
        end_reason ?? (banned.has(user_id) ? ('banned' as const) : null),
      ]),
    );
    const ended = [...new Set(sessions)].filter((id) => reasons.get(id) !== null);
    return { ended: ended.map((id) => ({ id, reason: reasons.get(id) ?? 'unknown' })) };
  }

  /** Safe to repeat, and so done outside the event's transaction, which would hold locks longer. */
  @Consumes(serverChanged)
  onChange(server: Payload<typeof serverChanged>, { caller }: Delivery): Promise<void> {
    return this.follow(server, caller);
  }

  @Handles(closeEmptyServer)
  close({ id, version }: Input<typeof closeEmptyServer>): Promise<Output<typeof closeEmptyServer>> {
    return this.db.transaction(async (tx) => {
      const game = 'SELECT game_id FROM server_seats WHERE id = $1';
      const { game_id } = (await firstRow<{ game_id: number | null }>(tx, game, [id])) ?? {};
      if (!game_id) return { closed: true };
      await lockGames(tx, [game_id]);
      const closed = await firstRow(
        tx,
        `UPDATE server_seats SET joinable = false, version = greatest(version, $2)
         WHERE id = $1 AND taken = 0 RETURNING true`,
        [id, version],
      );
      return { closed: closed !== undefined };
    });
  }

  private async follow(server: ServerState, caller: Caller): Promise<void> {
    const { id, game_id, quarantine, alive_until } = server;
    const now = this.clock.now();
    const isAlive = alive_until !== null && new Date(alive_until) > now;
    const [stored] = await preparedRows<{ evicts: boolean }>(
      this.db,
      `WITH before AS (SELECT game_id, quarantine FROM server_seats WHERE id = $1)
       INSERT INTO server_seats AS s (id, version, type, game_id, host, port, country, max_players,
         trusted, quarantine, joinable, alive_until, used_at)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13)
       ON CONFLICT (id) DO UPDATE
       SET version = $2, type = $3, game_id = $4, host = $5, port = $6, country = $7,
         max_players = $8, trusted = $9, quarantine = $10, joinable = $11, alive_until = $12,
         used_at = CASE WHEN (s.game_id, s.type) = ($4, $3) THEN s.used_at ELSE $13 END
       WHERE s.version <= $2
       RETURNING EXISTS (
         SELECT FROM before WHERE game_id IS DISTINCT FROM $4 OR quarantine <> $10
       ) AND taken > 0 AS evicts`,
      [
        id,
        server.version,
        server.type,
        game_id,
        server.host,
        server.port,
        server.country,
        server.max_players ?? MAX_SEATS,
        server.trusted,
        quarantine,
        game_id !== null && server.active && !quarantine && isAlive,
        alive_until,
        now,
      ],
    );
    if (!stored?.evicts) return;
    await this.seats.endWhere(
      'server_id = $1 AND (game_id IS DISTINCT FROM $2 OR $3 AND joined_at IS NULL)',
      [id, game_id, quarantine],
      'server_gone',
      caller,
    );
  }

  /** A row that is locked is being ended or extended already, so it is not waited for. */
  private extend(serverId: number, ids: number[]): Promise<Listed[]> {
    const own = 'id = ANY ($1) AND server_id = $2 AND joined_at IS NOT NULL';
    return preparedRows(
      this.db,
      `WITH extended AS (
         UPDATE sessions SET pinged_at = $3, expires_at = $4 WHERE id = ANY (ARRAY(
           SELECT id FROM sessions WHERE ${own} AND ended_at IS NULL FOR UPDATE SKIP LOCKED
         ))
       )
       SELECT id, user_id, end_reason FROM sessions WHERE ${own}`,
      [ids, serverId, this.clock.now(), this.clock.after(this.settings.seatSeconds)],
    );
  }

  /** While auth is away nobody is dropped: the next heartbeat asks again. */
  private async endBanned(listed: Listed[], caller: Caller): Promise<Set<string>> {
    const ids = listed.filter(({ end_reason }) => !end_reason).map(({ user_id }) => user_id);
    const players = await this.bus.call(findPlayers, { ids }, caller).catch((error: unknown) => {
      if (!hasCode(error, 'UNAVAILABLE', 'TIMEOUT')) throw error;
    });
    const banned = players?.items.filter(({ may_play }) => !may_play).map(({ user }) => user.id);
    if (banned?.length) await this.seats.endWhere('user_id = ANY ($1)', [banned], 'banned', caller);
    return new Set(banned);
  }
}
