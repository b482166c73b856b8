import { Controller } from '@nestjs/common';
import {
  type Caller,
  MAX_QUERY_ROWS,
  type Query,
  queryOf,
  type QueryResult,
} from '@playfield/contracts';
import { runQuery, type Views } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { JOINED } from '../seats/playing.controller';

@Controller()
export class QueriesController {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
  ) {}

  @Handles(queryOf('session'))
  async run(query: Query, caller: Caller): Promise<QueryResult> {
    const blocked = caller.kind === 'user' ? await this.blockedWith(caller) : [];
    return runQuery(this.db, query, (parameters): Views<'session'> => ({
      seats: () => `SELECT server_id, user_id FROM sessions
        WHERE ${JOINED} AND user_id <> ALL (${parameters.add(blocked)})`,
    }));
  }

  private async blockedWith(caller: Caller): Promise<unknown[]> {
    const blocked: unknown[] = [];
    for (let more = true; more;) {
      const { rows, cut } = await this.bus.call(
        queryOf('player'),
        {
          view: 'blocked_users',
          direct: true,
          where: { all: [] },
          columns: ['user_id'],
          order: [{ column: 'user_id' }],
          offset: blocked.length,
          limit: MAX_QUERY_ROWS,
        },
        caller,
      );
      blocked.push(...rows.map((row) => row['user_id']));
      more = cut || rows.length === MAX_QUERY_ROWS;
    }
    return blocked;
  }
}
