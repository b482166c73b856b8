import { Injectable } from '@nestjs/common';
import {
  DomainError,
  holds,
  type Input,
  MAX_SERVERS_PER_USER,
  type Output,
  type registerServer,
  SERVER_TOKEN_PREFIX,
  type ServerChanges,
  type UserCaller,
} from '@playfield/contracts';
import { lock } from '@playfield/database';
import { Audit, Clock, hashToken, newToken } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { HostingRules } from './hosting-rules';
import { checkOwner, ServerStore } from './server-store';
import {
  type HostedGame,
  running,
  type ServerFields,
  ServerGame,
  ServerRecord,
} from './server.entity';

/** What owners and moderators do with hosted servers. */
@Injectable()
export class ServersService {
  constructor(
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly rules: HostingRules,
    private readonly store: ServerStore,
  ) {}

  async register(
    { game, games = [], ...fields }: Input<typeof registerServer>,
    caller: UserCaller,
  ): Promise<Output<typeof registerServer>> {
    const user_id = caller.userId;
    const by_operator = fields.provision === true && holds(caller, 'operate');
    const hosted = await this.admitAll([game, ...games], by_operator, caller);
    const current = fields.provision ? undefined : hosted[0];
    await this.rules.checkStatus(fields, current?.game_id ?? null, caller);

    const token = newToken(SERVER_TOKEN_PREFIX);
    const server = this.db.manager.create(ServerRecord, {
      name: `${fields.socket_host}:${fields.socket_port}`,
      ...running(current),
      ...fields,
      token: hashToken(token),
      by_operator,
      user_id,
      created_by: user_id,
      updated_by: user_id,
    });
    await this.db.transaction(async (tx) => {
      await lock(tx, `servers:${user_id}`);
      if ((await tx.countBy(ServerRecord, { user_id })) >= MAX_SERVERS_PER_USER) {
        throw new DomainError(
          'CONFLICT',
          `You can have at most ${MAX_SERVERS_PER_USER} servers. Remove one first.`,
        );
      }
      await tx.insert(ServerRecord, server);
      await setGames(tx, server.id, hosted);
      await this.audit.record(tx, caller, {
        action: 'server.register',
        target: ['server', server.id],
        details: { game },
      });
    });
    return { id: server.id, token, trusted: hosted[0]?.trusted ?? false };
  }

  update(id: number, changes: ServerChanges, caller: UserCaller): Promise<ServerRecord> {
    const { game, games, ...fields } = changes;
    return this.store.change(id, caller, async (server, tx) => {
      checkOwner(server, caller.userId);
      const rearranges = game || games || fields.provision !== undefined;
      const work = rearranges ? await this.rearrange(tx, server, changes, caller) : {};
      await this.rules.checkStatus(fields, { ...server, ...work }.game_id, caller);
      return { ...work, ...fields, updated_by: caller.userId };
    });
  }

  remove(id: number, caller: UserCaller): Promise<void> {
    return this.store.remove(id, caller, (server, tx) => {
      checkOwner(server, caller.userId);
      return this.audit.record(tx, caller, { action: 'server.remove', target: ['server', id] });
    });
  }

  quarantine(id: number, quarantine: boolean, caller: UserCaller): Promise<ServerRecord> {
    return this.store.change(id, caller, async (_, tx) => {
      await this.audit.record(tx, caller, {
        action: quarantine ? 'server.quarantine' : 'server.lift_quarantine',
        target: ['server', id],
      });
      return { quarantine, updated_by: caller.userId };
    });
  }

  /** Sets a server's games, and whether its owner or the pool chooses among them. */
  private async rearrange(
    tx: EntityManager,
    server: ServerRecord,
    { game, games, provision = server.provision }: ServerChanges,
    caller: UserCaller,
  ): Promise<ServerFields> {
    const before = await tx.findBy(ServerGame, { server_id: server.id });
    const first = game ?? server.game_slug;
    const slugs = [...(first ? [first] : []), ...(games ?? before.map((one) => one.game_slug))];
    if (slugs.length === 0) throw new DomainError('INVALID_INPUT', 'A server needs a game.');
    const by_operator = provision && holds(caller, 'operate');
    const hosted = await this.admitAll(slugs, by_operator, caller);
    await setGames(tx, server.id, hosted);
    if (!provision) return { by_operator, source: null, ...running(hosted[0], server) };

    // A server that is lent in mid-game keeps its players, and joins the pool once it is idle.
    const current = hosted.find(({ game_id }) => game_id === server.game_id);
    const now = this.clock.now();
    const takenOver = { source: 'lent', assigned_at: now, started_at: now, offered: true } as const;
    const lending = current ? !server.source && takenOver : { source: null };
    return { by_operator, ...running(current, server), ...lending };
  }

  private admitAll(
    slugs: string[],
    byOperator: boolean,
    caller: UserCaller,
  ): Promise<HostedGame[]> {
    return Promise.all(
      [...new Set(slugs)].map((slug) => this.rules.admit(slug, byOperator, caller)),
    );
  }
}

async function setGames(tx: EntityManager, server_id: number, games: HostedGame[]): Promise<void> {
  await tx.delete(ServerGame, { server_id });
  await tx.insert(
    ServerGame,
    games.map((game) => ({ ...game, server_id })),
  );
}
