import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  hasCode,
  type Output,
  reportServer,
  serverAccessChanged,
  serverChanged,
  type ServerState,
} from '@playfield/contracts';
import { afterCommit } from '@playfield/database';
import { Bus, Outbox, Signals } from '@playfield/messaging';
import { Clock, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { isServing, type ServerFields, ServerRecord } from './server.entity';

/** Gives the fields to change, or nothing to leave the server as it is. */
type Decide = (
  server: ServerRecord,
  tx: EntityManager,
) => ServerFields | undefined | Promise<ServerFields | undefined>;

/**
 * The one way to change a server. The session service keeps a copy of what placement needs: a call
 * brings it up to date before the request is answered, and an event does if that call is lost.
 */
@Injectable()
export class ServerStore {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly settings: Settings,
    private readonly signals: Signals,
  ) {}

  async change(id: number, caller: Caller, decide: Decide): Promise<ServerRecord> {
    const server = await this.db.transaction(async (tx) => {
      const before = await this.locked(tx, id);
      const fields = await decide(before, tx);
      return fields ? this.write(tx, before, fields, caller) : before;
    });
    await this.tryReport(server, caller);
    return server;
  }

  async remove(
    id: number,
    caller: Caller,
    check?: (server: ServerRecord, tx: EntityManager) => Promise<void>,
  ): Promise<void> {
    const gone = await this.db.transaction(async (tx) => {
      const server = await this.locked(tx, id);
      await check?.(server, tx);
      return this.delete(tx, server, caller);
    });
    await this.tryReport(gone, caller);
  }

  async locked(tx: EntityManager, id: number): Promise<ServerRecord> {
    const server = await tx.findOne(ServerRecord, {
      where: { id },
      lock: { mode: 'pessimistic_write' },
    });
    if (!server) throw noSuchServer(id);
    return server;
  }

  /** `server` must be locked. */
  async write(
    tx: EntityManager,
    server: ServerRecord,
    fields: ServerFields,
    caller: Caller,
  ): Promise<ServerRecord> {
    const changes = { ...fields, version: server.version + 1, updated_at: this.clock.now() };
    await tx.update(ServerRecord, server.id, changes);
    const changed = await tx.findOneByOrFail(ServerRecord, { id: server.id });
    await this.publish(tx, changed, caller);
    return changed;
  }

  /** `server` must be locked. */
  async delete(tx: EntityManager, server: ServerRecord, caller: Caller): Promise<ServerRecord> {
    await tx.delete(ServerRecord, server.id);
    const gone = { ...server, version: server.version + 1, socket_host: null };
    await this.publish(tx, gone, caller);
    return gone;
  }

  async report(
    server: ServerRecord,
    caller: Caller,
    sessions: number[] = [],
  ): Promise<Output<typeof reportServer>> {
    const answer = await this.bus.call(
      reportServer,
      { server: this.stateOf(server), sessions },
      caller,
    );
    if (server.source && !server.offered && isServing(server)) {
      const { id, version } = server;
      await this.db.manager.update(ServerRecord, { id, version }, { offered: true });
    }
    return answer;
  }

  private async tryReport(server: ServerRecord, caller: Caller): Promise<void> {
    try {
      await this.report(server, caller);
    } catch (error) {
      if (!hasCode(error, 'UNAVAILABLE', 'TIMEOUT')) throw error;
    }
  }

  private async publish(tx: EntityManager, server: ServerRecord, caller: Caller): Promise<void> {
    await this.outbox.publish(tx, serverChanged, this.stateOf(server), caller);
    afterCommit(tx, () => this.signals.send(serverAccessChanged, { server_id: server.id }));
  }

  private stateOf(server: ServerRecord): ServerState {
    const { id, version, country, max_players, trusted, active, quarantine, pinged_at } = server;
    const serving = isServing(server);
    const timeoutMs = this.settings.serverTimeoutSeconds * 1000;
    return {
      id,
      version,
      type: server.source ? 'provision' : 'host',
      game_id: serving ? server.game_id : null,
      host: serving ? server.socket_host : null,
      port: serving ? server.socket_port : null,
      country: serving ? country : null,
      max_players,
      trusted,
      active,
      quarantine,
      alive_until: pinged_at && new Date(pinged_at.getTime() + timeoutMs).toISOString(),
    };
  }
}

export function noSuchServer(id: number): DomainError {
  return new DomainError('NOT_FOUND', `There is no server ${id}.`);
}

export function checkOwner({ id, user_id }: ServerRecord, userId: string): void {
  if (user_id !== userId) throw new DomainError('NOT_FOUND', `You have no server ${id}.`);
}
