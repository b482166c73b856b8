import { Controller } from '@nestjs/common';
import {
  type Caller,
  findRoom,
  getGameSettings,
  type Input,
  type Output,
  provisionServer,
  SERVER_TOKEN_PREFIX,
  ifNotFound,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { Clock, hashToken, Log, newToken, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { ServerStore } from '../servers/server-store';
import { type HostedGame, running, ServerRecord } from '../servers/server.entity';
import { AgonesSource } from './agones-source';
import { ProcessSource } from './process-source';
import { ReleasesService } from './releases.service';
import type { Order, Source } from './source';

/** How long a lent server is passed over after it did not take up its work. */
const LENT_PENALTY_SECONDS = 600;

type Need = Input<typeof provisionServer>;

/** Gets games their servers, one at a time for each game: lent ones first, then new ones. */
@Controller()
export class AllocationsController {
  constructor(
    private readonly agones: AgonesSource,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly processes: ProcessSource,
    private readonly releases: ReleasesService,
    private readonly settings: Settings,
    private readonly store: ServerStore,
  ) {}

  @Handles(provisionServer)
  async provision(need: Need, caller: Caller): Promise<Output<typeof provisionServer>> {
    const { hosted, open_hosting } = await this.bus.call(getGameSettings, need.game, caller);
    if (hosted) return { coming: false };
    const sources = [this.processes, this.agones].filter((one) => one.serves(need.game.slug));

    const outcome = await this.db.transaction(async (tx) => {
      await lock(tx, `provision:${need.game.id}`);
      const { count, starting } = await census(tx, need.game.id);
      // In this order: a server stops counting as starting only once placement can find its room.
      if (starting || (await this.hasRoom(need, caller))) return true;
      if (count >= this.settings.provisionedServersPerGame) return false;
      if (await this.assignLent(tx, need, open_hosting, caller)) return true;
      const [first] = sources;
      return first && !this.releases.failedLately(need.game.id)
        ? order(tx, need, first, this.clock.now())
        : false;
    });
    if (typeof outcome === 'boolean') return { coming: outcome };

    for (const source of sources)
      if (await this.fill(outcome, source, caller)) return { coming: true };
    this.releases.noteFailure(need.game.id);
    await this.store.remove(outcome.id, caller).catch(ifNotFound);
    return { coming: false };
  }

  private async hasRoom({ game, seats }: Need, caller: Caller): Promise<boolean> {
    return (await this.bus.call(findRoom, { game_id: game.id, seats }, caller)).found;
  }

  private async assignLent(
    tx: EntityManager,
    { game, seats, country }: Need,
    openHosting: boolean,
    caller: Caller,
  ): Promise<boolean> {
    const lent = await firstRow<HostedGame & { id: number }>(
      tx,
      `SELECT s.id, g.game_id, g.game_slug, g.trusted
       FROM server_games g JOIN servers s ON s.id = g.server_id
       WHERE g.game_id = $1 AND (g.trusted OR $2)
         AND s.provision AND s.source IS NULL AND s.active AND NOT s.quarantine AND s.pinged_at > $3
         AND coalesce(s.max_players >= $4, true)
         AND (s.started_at IS NOT NULL OR coalesce(s.assigned_at < $5, true))
       ORDER BY g.trusted DESC, s.country = $6 IS TRUE DESC, s.id
       LIMIT 1 FOR UPDATE OF s`,
      [
        game.id,
        openHosting,
        this.clock.after(-this.settings.serverTimeoutSeconds),
        seats,
        this.clock.after(-LENT_PENALTY_SECONDS),
        country,
      ],
    );
    if (!lent) return false;
    const assigned = { assigned_at: this.clock.now(), started_at: null, offered: false };
    const server = await this.store.locked(tx, lent.id);
    await this.store.write(tx, server, { ...running(lent), source: 'lent', ...assigned }, caller);
    return true;
  }

  private async fill(wanted: Order, source: Source, caller: Caller): Promise<boolean> {
    const { id, game } = wanted;
    try {
      const allocation = await source.allocate(wanted);
      if (!allocation) {
        this.log.warn({ game, source: source.name }, 'A source has no game server to spare');
        return false;
      }
      await this.store
        .change(id, caller, () => ({ ...allocation, source: source.name }))
        .catch(async (error: unknown) => {
          await source.release({ id, reference: allocation.reference ?? null });
          throw error;
        });
      return true;
    } catch (err) {
      this.log.error({ err, game, source: source.name }, 'A game server was not provisioned');
      return false;
    }
  }
}

function census(tx: EntityManager, gameId: number): Promise<{ count: number; starting: boolean }> {
  return onlyRow(
    tx,
    `SELECT count(*), coalesce(bool_or(NOT offered), false) AS starting FROM servers
     WHERE game_id = $1 AND source IS NOT NULL AND released_at IS NULL`,
    [gameId],
  );
}

/** The row comes before the server, so that its token works from its first moment. */
async function order(tx: EntityManager, { game }: Need, source: Source, now: Date): Promise<Order> {
  const token = newToken(SERVER_TOKEN_PREFIX);
  const server = tx.create(ServerRecord, {
    ...running({ game_id: game.id, game_slug: game.slug, trusted: true }),
    name: game.slug,
    token: hashToken(token),
    source: source.name,
    assigned_at: now,
  });
  await tx.insert(ServerRecord, server);
  return { id: server.id, game: game.slug, token };
}
