import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import {
  type Caller,
  closeEmptyServer,
  countSeats,
  hasCode,
  systemCaller,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { Clock, Every, Log, Settings, Vigil } from '@playfield/service';
import { LRUCache } from 'lru-cache';
import { DataSource, IsNull, Not } from 'typeorm';
import { ServerStore } from '../servers/server-store';
import { running, type ServerFields, ServerRecord } from '../servers/server.entity';
import { AgonesSource } from './agones-source';
import { ProcessSource } from './process-source';

/** A source that has just failed is not asked again by every player who is waiting. */
const RETRY_AFTER_MS = 3_000;
/** A silent server gets no players after one timeout, and is given up after this many. */
const TIMEOUTS_UNTIL_RELEASE = 3;
const IDS_PER_CALL = 1_000;

/** Gives provisioned servers back once they are idle, dead or late. */
@Injectable()
export class ReleasesService implements OnModuleInit, OnModuleDestroy {
  private readonly failures = new LRUCache<number, true>({ max: 10_000, ttl: RETRY_AFTER_MS });
  private readonly vigil: Vigil;

  constructor(
    private readonly agones: AgonesSource,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly processes: ProcessSource,
    private readonly settings: Settings,
    private readonly store: ServerStore,
  ) {
    this.vigil = new Vigil(clock);
    processes.onExit = (id) => void this.releaseNow(id, systemCaller());
  }

  /** Before any player is sent to one of the servers that ended with this service's last run. */
  async onModuleInit(): Promise<void> {
    const servers = await this.db.manager.findBy(ServerRecord, { source: 'process' });
    const ended = servers.filter((server) => this.processes.hasEnded(server));
    await Promise.all(ended.map(({ id }) => this.releaseNow(id, systemCaller())));
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(
      this.processes.runningIds.map(async (id) => {
        await this.releaseNow(id, systemCaller());
        await this.processes.release({ id });
      }),
    );
  }

  noteFailure(gameId: number): void {
    this.failures.set(gameId, true);
  }

  failedLately(gameId: number): boolean {
    return this.failures.has(gameId);
  }

  @Every(1)
  async sweep(): Promise<void> {
    const caller = systemCaller();
    const children = this.processes.runningIds;
    const servers = await this.db.manager.find(ServerRecord, { where: { source: Not(IsNull()) } });
    const watchedSeconds = this.vigil.keep();
    const known = new Set(servers.map(({ id }) => id));
    const lost = servers.filter((server) => this.isLost(server, watchedSeconds));
    await Promise.all([
      ...children.filter((id) => !known.has(id)).map((id) => this.processes.release({ id })),
      ...lost.map(({ id }) => this.releaseNow(id, caller)),
    ]);

    const ids = servers.filter(({ offered }) => offered).map(({ id }) => id);
    const idleSince = this.clock.after(-this.settings.serverIdleSeconds).toISOString();
    while (ids.length > 0) {
      const server_ids = ids.splice(0, IDS_PER_CALL);
      const { items } = await this.bus.call(countSeats, { server_ids }, caller);
      const idle = items.filter(({ taken, used_at }) => taken === 0 && used_at < idleSince);
      await Promise.all(idle.map(({ id }) => this.release(id, caller, true)));
    }
  }

  private isLost(server: ServerRecord, watchedSeconds: number): boolean {
    const { serverStartSeconds, serverTimeoutSeconds } = this.settings;
    if (server.released_at) return true;
    if (server.source === 'process' && this.processes.hasEnded(server)) return true;
    const [since, seconds] = server.offered
      ? [server.pinged_at, serverTimeoutSeconds * TIMEOUTS_UNTIL_RELEASE]
      : [server.assigned_at, serverStartSeconds];
    return watchedSeconds > seconds && (!since || since < this.clock.after(-seconds));
  }

  private releaseNow(id: number, caller: Caller): Promise<void> {
    return this.release(id, caller, false);
  }

  /** Never fails: the row stays until its source has taken the server back, for the next sweep. */
  private async release(id: number, caller: Caller, onlyIfEmpty: boolean): Promise<void> {
    try {
      const server = await this.store.change(id, caller, async (found) => {
        if (!found.source || found.released_at) return undefined;
        // A player may have been seated since the count, and then keeps their server.
        if (onlyIfEmpty && !(await this.close(found, caller))) return undefined;
        if (!found.offered && found.game_id) this.noteFailure(found.game_id);
        return this.released(found);
      });
      if (!server.released_at) return;
      await (server.source === 'agones' ? this.agones : this.processes).release(server);
      await this.store.remove(id, caller);
    } catch (err) {
      if (hasCode(err, 'NOT_FOUND')) return;
      this.log.warn({ err, server_id: id }, 'A game server was not released; trying on');
    }
  }

  private async close({ id, version }: ServerRecord, caller: Caller): Promise<boolean> {
    return (await this.bus.call(closeEmptyServer, { id, version: version + 1 }, caller)).closed;
  }

  private released({ source }: ServerRecord): ServerFields {
    return source === 'lent'
      ? { ...running(undefined), source: null }
      : { released_at: this.clock.now() };
  }
}
