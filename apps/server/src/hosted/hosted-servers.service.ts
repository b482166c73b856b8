import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  DomainError,
  type heartbeat,
  type Input,
  type JoinableServer,
  keepSessionsAlive,
  MAX_SERVERS_PER_GAME,
  type Output,
  type registerServer,
  resolveGame,
  SERVER_TOKEN_PREFIX,
  type ServerCaller,
  serverTokenRevoked,
  type UserCaller,
  type verifyServerToken,
} from '@playfield/contracts';
import { lock, rows } from '@playfield/database';
import { Bus, Signals } from '@playfield/messaging';
import { Audit, Clock, hashToken, newToken, Settings } from '@playfield/service';
import { DataSource, Repository } from 'typeorm';
import { HostedServer } from './hosted-server.entity';

/** Two heartbeats in a row can be lost without harm. */
const HEARTBEATS_PER_TIMEOUT = 3;

@Injectable()
export class HostedServersService {
  constructor(
    @InjectRepository(HostedServer) private readonly servers: Repository<HostedServer>,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly settings: Settings,
    private readonly signals: Signals,
  ) {}

  async register(
    input: Input<typeof registerServer>,
    caller: UserCaller,
  ): Promise<Output<typeof registerServer>> {
    const game = await this.bus.call(resolveGame, { game: input.game, to: 'manage' }, caller);
    const token = newToken(SERVER_TOKEN_PREFIX);
    const server = this.servers.create({
      token: hashToken(token),
      user_id: caller.userId,
      game_id: game.id,
      game_slug: game.slug,
      socket_host: input.socket_host,
      socket_port: input.socket_port,
    });
    await this.db.transaction(async (tx) => {
      await lock(tx, `servers:${game.id}`);
      if ((await tx.countBy(HostedServer, { game_id: game.id })) >= MAX_SERVERS_PER_GAME) {
        throw new DomainError(
          'CONFLICT',
          `A game can have at most ${MAX_SERVERS_PER_GAME} servers. Remove one first.`,
        );
      }
      await tx.insert(HostedServer, server);
      await this.audit.record(tx, caller, {
        action: 'server.register',
        target: ['server', server.id],
        details: { game: game.slug },
      });
    });
    return { id: server.id, token };
  }

  async remove(id: number, caller: UserCaller): Promise<void> {
    await this.db.transaction(async (tx) => {
      const { affected } = await tx.delete(HostedServer, { id, user_id: caller.userId });
      if (!affected) throw new DomainError('NOT_FOUND', `You have no server ${id}.`);
      await this.audit.record(tx, caller, { action: 'server.remove', target: ['server', id] });
    });
    this.signals.send(serverTokenRevoked, { server_id: id });
  }

  async heartbeat(
    { server_info, sessions }: Input<typeof heartbeat>,
    caller: ServerCaller,
  ): Promise<Output<typeof heartbeat>> {
    const { affected } = await this.servers.update(caller.serverId, {
      pinged_at: this.clock.now(),
      ...(server_info && { server_info }),
    });
    if (!affected) throw invalidToken();

    const { ended } =
      sessions.length > 0
        ? await this.bus.call(keepSessionsAlive, { ids: sessions }, caller)
        : { ended: [] };
    const { serverTimeoutSeconds, seatSeconds } = this.settings;
    return {
      next_heartbeat_in: Math.min(serverTimeoutSeconds, seatSeconds) / HEARTBEATS_PER_TIMEOUT,
      drop: ended,
    };
  }

  async verifyToken(token: string): Promise<Output<typeof verifyServerToken>> {
    const server = await this.servers.findOneBy({ token: hashToken(token) });
    if (!server) throw invalidToken();
    return { id: server.id, game: { id: server.game_id, slug: server.game_slug } };
  }

  listJoinable(gameId: number): Promise<JoinableServer[]> {
    return rows(
      this.db,
      `SELECT id, socket_host AS host, socket_port AS port FROM hosted_servers
       WHERE game_id = $1 AND pinged_at > $2 ORDER BY id`,
      [gameId, this.clock.after(-this.settings.serverTimeoutSeconds)],
    );
  }
}

function invalidToken(): DomainError {
  return new DomainError('UNAUTHORIZED', 'The server token is not valid.');
}
