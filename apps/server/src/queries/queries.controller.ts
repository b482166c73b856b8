import { Controller } from '@nestjs/common';
import {
  type Caller,
  MAX_QUERY_ROWS,
  type Query,
  queryOf,
  type QueryResult,
  type QueryRow,
  type Scalar,
  VIEWS,
} from '@playfield/contracts';
import { runScreenedQuery, type Views } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { Clock, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';

@Controller()
export class QueriesController {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly settings: Settings,
  ) {}

  /** A server shows to its owner and, unless it is in quarantine, wherever its game does. */
  @Handles(queryOf('server'))
  run(query: Query, caller: Caller): Promise<QueryResult> {
    const freshSince = this.clock.after(-this.settings.serverTimeoutSeconds);
    const limits: QueryRow = {};
    return runScreenedQuery(this.db, query, {
      column: 'game_id',
      borrowed: ['max_players'],
      check: async (ids) => {
        const games = await this.shownGames(ids, query.direct, caller);
        for (const { id, max_players = null } of games) limits[String(id)] = max_players;
        return games.map(({ id }) => Number(id));
      },
      views: (parameters, passes): Views<'server'> => ({
        servers: () => `
          SELECT id, name, game_id, game_slug AS game, socket_host AS host, socket_port AS port,
            least(max_players, (${parameters.add(JSON.stringify(limits))}::jsonb ->> game_id::text)::integer)
              AS max_players,
            coalesce(pinged_at > ${parameters.add(freshSince)}, false) AND socket_host IS NOT NULL
              AND (source IS NULL OR started_at IS NOT NULL) AS online,
            user_id, map_id, gamemode_id, created_at::timestamptz(3), updated_at::timestamptz(3)
          FROM servers WHERE released_at IS NULL AND (
            game_id IS NOT NULL AND ${passes('game_id')} AND NOT quarantine OR
            user_id = ${parameters.add(caller.kind === 'user' ? caller.userId : null)}
          )`,
      }),
    });
  }

  /** Of these games, those that the caller is shown, with their limits. */
  private async shownGames(ids: Scalar[], direct: boolean, caller: Caller): Promise<QueryRow[]> {
    const narrow = async (
      view: 'works' | 'games',
      columns: string[],
      among: Scalar[],
    ): Promise<QueryRow[]> => {
      const query = { view, direct, where: { column: 'id', among }, columns, limit: among.length };
      return (await this.bus.call(queryOf(VIEWS[view].service), query, caller)).rows;
    };
    const shown: QueryRow[] = [];
    for (let first = 0; first < ids.length; first += MAX_QUERY_ROWS) {
      const works = await narrow('works', ['id'], ids.slice(first, first + MAX_QUERY_ROWS));
      const seen = works.map(({ id }) => Number(id));
      shown.push(...(await narrow('games', ['id', 'max_players'], seen)));
    }
    return shown;
  }
}
