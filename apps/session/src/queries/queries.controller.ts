import { Controller } from '@nestjs/common';
import {
  type Caller,
  MAX_QUERY_ROWS,
  type Query,
  queryOf,
  type QueryResult,
  type Scalar,
} from '@playfield/contracts';
import { runScreenedQuery, type Views } from '@playfield/database';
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
  run(query: Query, caller: Caller): Promise<QueryResult> {
    return runScreenedQuery(this.db, query, {
      column: 'user_id',
      check: (userIds) => this.notBlockedWith(caller, userIds),
      views: (_, passes): Views<'session'> => ({
        seats: () =>
          `SELECT server_id, user_id FROM sessions WHERE ${JOINED} AND ${passes('user_id')}`,
      }),
    });
  }

  private async notBlockedWith(caller: Caller, userIds: Scalar[]): Promise<Scalar[]> {
    if (caller.kind !== 'user') return userIds;
    const blocked = new Set<unknown>();
    for (let first = 0; first < userIds.length; first += MAX_QUERY_ROWS) {
      const { rows } = await this.bus.call(
        queryOf('player'),
        {
          view: 'blocked_users',
          direct: true,
          where: { column: 'user_id', among: userIds.slice(first, first + MAX_QUERY_ROWS) },
          columns: ['user_id'],
          limit: MAX_QUERY_ROWS,
        },
        caller,
      );
      for (const row of rows) blocked.add(row['user_id']);
    }
    return userIds.filter((id) => !blocked.has(id));
  }
}
