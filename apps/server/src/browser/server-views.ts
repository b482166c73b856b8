import { Injectable } from '@nestjs/common';
import {
  type Caller,
  countSeats,
  findGameHosting,
  findPlayers,
  type GameHosting,
  type Server,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { Clock, Settings } from '@playfield/service';
import { DataSource, In } from 'typeorm';
import { isServing, ServerGame, type ServerRecord } from '../servers/server.entity';

/** Shows servers with their owners, their seats and the players on them at this moment. */
@Injectable()
export class ServerViews {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly settings: Settings,
  ) {}

  async one(server: ServerRecord, caller: Caller): Promise<Server> {
    const [view] = await this.many([server], caller);
    return view as Server;
  }

  async many(servers: ServerRecord[], caller: Caller, games?: GameHosting[]): Promise<Server[]> {
    const own = servers.filter(
      ({ user_id }) => caller.kind === 'user' && user_id === caller.userId,
    );
    const [seats, owners, settings, runnable] = await Promise.all([
      this.bus.call(countSeats, { server_ids: servers.map(({ id }) => id) }, caller),
      this.bus.call(findPlayers, { ids: distinct(servers, 'user_id') }, caller),
      games ?? this.settingsOf(servers, caller),
      own.length > 0
        ? this.db.manager.findBy(ServerGame, { server_id: In(distinct(own, 'id')) })
        : [],
    ]);
    const freshSince = this.clock.after(-this.settings.serverTimeoutSeconds);

    return servers.map((server) => {
      const { id, game_id, game_slug, pinged_at } = server;
      const limits = [
        server.max_players,
        settings.find((game) => game.id === game_id)?.max_players,
      ];
      const limit = Math.min(...limits.map((one) => one ?? Infinity));
      return {
        id,
        type: server.source ? 'provision' : 'host',
        name: server.name,
        owner: owners.items.find(({ user }) => user.id === server.user_id)?.user ?? null,
        game: game_id && game_slug ? { id: game_id, slug: game_slug } : null,
        games: runnable
          .filter(({ server_id }) => server_id === id)
          .map((game) => ({ id: game.game_id, slug: game.game_slug })),
        trusted: server.trusted && !server.quarantine,
        own_players_only: server.own_players_only || server.source !== null,
        socket_host: server.socket_host,
        socket_port: server.socket_port,
        api_host: server.api_host,
        api_port: server.api_port,
        country: server.country,
        provision: server.provision,
        quarantine: server.quarantine,
        active: server.active,
        online: isServing(server) && pinged_at !== null && pinged_at > freshSince,
        players: seats.items.find((count) => count.id === id)?.taken ?? 0,
        max_players: Number.isFinite(limit) ? limit : null,
        map_id: server.map_id,
        gamemode_id: server.gamemode_id,
        server_info: server.server_info as Server['server_info'],
        ping: server.ping,
        created_at: server.created_at.toISOString(),
        updated_at: server.updated_at.toISOString(),
        pinged_at: pinged_at?.toISOString() ?? null,
      };
    });
  }

  async settingsOf(servers: ServerRecord[], caller: Caller): Promise<GameHosting[]> {
    const ids = distinct(servers, 'game_id');
    return ids.length > 0 ? (await this.bus.call(findGameHosting, { ids }, caller)).items : [];
  }
}

export function distinct<Field extends keyof ServerRecord>(
  servers: ServerRecord[],
  field: Field,
): NonNullable<ServerRecord[Field]>[] {
  return [...new Set(servers.flatMap((server) => (server[field] ? [server[field]] : [])))];
}
