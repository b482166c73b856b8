import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type GameEntry,
  gather,
  holds,
  type Input,
  type listServers,
  lookUpGames,
  type Page,
  readCursor,
  resolveGame,
  serialId,
  type Server,
  toCursor,
  toPage,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Clock, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { noSuchServer } from '../servers/server-store';
import { ServerRecord } from '../servers/server.entity';
import { distinct, ServerViews } from './server-views';

/** Seats and games' privacy are other services' to know, so rows are sifted a chunk at a time. */
const CHUNK = 200;
const MAX_CHUNKS = 10;

type Query = Input<typeof listServers>;

@Injectable()
export class BrowserService {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly settings: Settings,
    private readonly views: ServerViews,
  ) {}

  async list(query: Query, caller: Caller): Promise<Page<Server>> {
    const { game: slug, limit } = query;
    const game = slug
      ? await this.bus.call(resolveGame, { game: slug, to: 'view' }, caller)
      : undefined;
    const found: Server[] = [];
    let after = readCursor(query.cursor, serialId) ?? 0;
    let more = true;
    for (let chunk = 0; more && chunk < MAX_CHUNKS && found.length <= limit; chunk++) {
      const servers = await this.select(query, game?.id, after);
      found.push(...(await this.sift(servers, query, caller)));
      after = servers.at(-1)?.id ?? after;
      more = servers.length === CHUNK;
    }
    const { items, next_cursor } = toPage(
      found,
      limit,
      ({ id }) => id,
      (server) => server,
    );
    const resume = more ? toCursor(after) : null;
    return { items, next_cursor: next_cursor ?? resume };
  }

  /** A server is seen by its owner, by moderators, and by whoever may see its game. */
  async viewable(id: number, caller: Caller): Promise<ServerRecord> {
    const server = await this.db.manager.findOneBy(ServerRecord, { id });
    if (!server) throw noSuchServer(id);
    const isOwner = caller.kind === 'user' && caller.userId === server.user_id;
    if (isOwner || holds(caller, 'moderate')) return server;
    if (server.game_id && (await this.seenGames([server.game_id], caller)).length > 0)
      return server;
    throw noSuchServer(id);
  }

  private select(query: Query, gameId: number | undefined, after: number): Promise<ServerRecord[]> {
    return rows(
      this.db,
      `SELECT * FROM servers
       WHERE id > $1 AND game_id IS NOT NULL AND NOT quarantine AND released_at IS NULL
         AND ($2 OR active AND pinged_at > $3)
         AND ($4::integer IS NULL OR game_id = $4)
         AND ($5::text IS NULL OR strpos(lower(name), lower($5)) > 0)
         AND ($6::text IS NULL OR country = $6)
         AND ($7::integer IS NULL OR map_id = $7)
         AND ($8::integer IS NULL OR gamemode_id = $8)
         AND ($9::uuid IS NULL OR user_id = $9)
         AND ($10::boolean IS NULL OR trusted = $10)
         AND ($11::integer IS NULL OR ping <= $11)
       ORDER BY id LIMIT ${CHUNK}`,
      [
        after,
        query.offline,
        this.clock.after(-this.settings.serverTimeoutSeconds),
        gameId,
        query.q,
        query.country,
        query.map_id,
        query.gamemode_id,
        query.owner_id,
        query.trusted,
        query.max_ping,
      ],
    );
  }

  private async sift(servers: ServerRecord[], query: Query, caller: Caller): Promise<Server[]> {
    const [games, seen] = await Promise.all([
      this.views.settingsOf(servers, caller),
      this.seenGames(distinct(servers, 'game_id'), caller),
    ]);
    const listed = seen.filter((game) => query.game ?? game.listed);
    const allowed = servers.filter(({ game_id, trusted, source }) => {
      const game = games.find(({ id }) => id === game_id);
      if (!game || !listed.some((one) => one.id === game_id)) return false;
      return (trusted || game.open_hosting) && !(source && game.hosted);
    });
    const { offline, has_room, has_players } = query;
    return (await this.views.many(allowed, caller, games)).filter(
      ({ online, players, max_players }) =>
        (online || offline) &&
        (has_room === undefined || has_room === players < (max_players ?? 0)) &&
        (has_players === undefined || has_players === players > 0),
    );
  }

  private async seenGames(ids: number[], caller: Caller): Promise<GameEntry[]> {
    return (await gather((cursor) => this.bus.call(lookUpGames, { ids, cursor }, caller))).items;
  }
}
