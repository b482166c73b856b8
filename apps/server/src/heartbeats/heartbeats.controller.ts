import { Controller } from '@nestjs/common';
import {
  fieldError,
  heartbeat,
  type Input,
  type Output,
  type ServerCaller,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { HostingRules } from '../servers/hosting-rules';
import { ServerStore } from '../servers/server-store';
import { running, ServerGame, type ServerRecord } from '../servers/server.entity';
import { invalidToken } from '../tokens/tokens.controller';

/** Two heartbeats in a row can be lost without harm. */
const HEARTBEATS_PER_TIMEOUT = 3;
/** Players wait while a lent server learns of its work, so one that has none asks often. */
const WAITING_HEARTBEAT_SECONDS = 1;

type Heartbeat = Input<typeof heartbeat>;

@Controller()
export class HeartbeatsController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly rules: HostingRules,
    private readonly settings: Settings,
    private readonly store: ServerStore,
  ) {}

  @Handles(heartbeat)
  async beat(beat: Heartbeat, caller: ServerCaller): Promise<Output<typeof heartbeat>> {
    const server = await this.follow(await this.touch(beat, caller), beat, caller);
    const { ended } = await this.store.report(server, caller, beat.sessions);
    const { serverTimeoutSeconds, seatSeconds } = this.settings;
    const usual = Math.min(serverTimeoutSeconds, seatSeconds) / HEARTBEATS_PER_TIMEOUT;
    const waiting = server.provision && !(server.source && server.started_at);
    return {
      next_heartbeat_in: waiting ? Math.min(usual, WAITING_HEARTBEAT_SECONDS) : usual,
      game: server.game_slug,
      provisioned: server.source !== null,
      drop: ended.map(({ id }) => id),
      drop_reasons: Object.fromEntries(ended.map(({ id, reason }) => [id, reason])),
    };
  }

  /** A lent server has started once it names the game that it was given; others, by beating. */
  private async touch(beat: Heartbeat, { serverId }: ServerCaller): Promise<ServerRecord> {
    const server = await firstRow<ServerRecord>(
      this.db,
      `UPDATE servers SET version = version + 1, pinged_at = $2,
         server_info = coalesce($3, server_info), ping = coalesce($4, ping),
         started_at = coalesce(
           started_at,
           CASE WHEN source <> 'lent' OR game_slug = $5 THEN $2::timestamptz END
         )
       WHERE id = $1 AND released_at IS NULL RETURNING *`,
      [serverId, this.clock.now(), beat.server_info, beat.ping, beat.game],
    );
    if (!server) throw invalidToken();
    return server;
  }

  /** Takes over what the server says that it runs, where that is news. */
  private async follow(
    server: ServerRecord,
    { game, active, map_id, gamemode_id }: Heartbeat,
    caller: ServerCaller,
  ): Promise<ServerRecord> {
    const isOtherGame = game !== undefined && game !== server.game_slug;
    // A lent server goes on naming its last game until it has heard of the change.
    if (server.provision && (isOtherGame || !server.game_id)) map_id = gamemode_id = undefined;
    const switches = isOtherGame && !server.provision;
    const status = { active, map_id, gamemode_id };
    const differs = Object.entries(status).some(
      ([field, value]) => value !== undefined && value !== server[field as keyof typeof status],
    );
    if (!switches && !differs) return server;

    return this.store.change(server.id, caller, async (_, tx) => {
      const next = switches
        ? await tx.findOneBy(ServerGame, { server_id: server.id, game_slug: game })
        : undefined;
      if (next === null) {
        throw fieldError('INVALID_INPUT', 'game', `"${game}" is not one of this server's games.`);
      }
      await this.rules.checkStatus(status, next?.game_id ?? server.game_id, caller);
      const given = Object.entries(status).filter(([, value]) => value !== undefined);
      return { ...(next && running(next, server)), ...Object.fromEntries(given) };
    });
  }
}
