import { Controller } from '@nestjs/common';
import {
  type Caller,
  MAX_QUERY_ROWS,
  type Query,
  queryOf,
  type QueryResult,
  type QueryRow,
  VIEWS,
} from '@playfield/contracts';
import { rows, runQuery, type Views } from '@playfield/database';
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
    const known = new Map<boolean, QueryRow[]>();
    return runQuery(this.db, query, (parameters): Views<'server'> => ({
      servers: async (direct) => {
        const games = known.get(direct) ?? (await this.shownGames(direct, caller));
        known.set(direct, games);
        return `
          SELECT s.id, name, game_slug AS game, socket_host AS host, socket_port AS port, user_id,
            least(s.max_players, g.max_players) AS max_players, map_id, gamemode_id,
            coalesce(pinged_at > ${parameters.add(freshSince)}, false) AND socket_host IS NOT NULL
              AND (source IS NULL OR started_at IS NOT NULL) AS online,
            created_at::timestamptz(3), updated_at::timestamptz(3)
          FROM servers s LEFT JOIN json_to_recordset(${parameters.add(JSON.stringify(games))})
            AS g (id integer, max_players integer) ON g.id = game_id
          WHERE released_at IS NULL AND (
            g.id IS NOT NULL AND NOT quarantine OR
            user_id = ${parameters.add(caller.kind === 'user' ? caller.userId : null)}
          )`;
      },
    }));
  }

  /** Of the games that have a server, those that the caller is shown, with their limits. */
  private async shownGames(direct: boolean, caller: Caller): Promise<QueryRow[]> {
    const narrow = async (
      view: 'works' | 'games',
      columns: string[],
      games: QueryRow[],
    ): Promise<QueryRow[]> => {
      const where = { column: 'id', among: games.map(({ id }) => Number(id)) };
      const query = { view, direct, where, columns, limit: MAX_QUERY_ROWS };
      return (await this.bus.call(queryOf(VIEWS[view].service), query, caller)).rows;
    };
    const served = await rows<QueryRow>(
      this.db,
      'SELECT DISTINCT game_id AS id FROM servers WHERE game_id IS NOT NULL AND released_at IS NULL',
    );
    const shown: QueryRow[] = [];
    while (served.length > 0) {
      const works = await narrow('works', ['id'], served.splice(0, MAX_QUERY_ROWS));
      shown.push(...(await narrow('games', ['id', 'max_players'], works)));
    }
    return shown;
  }
}
