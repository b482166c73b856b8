import { Controller } from '@nestjs/common';
import { type Query, queryOf, type QueryResult } from '@playfield/contracts';
import { runQuery, type Views } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';

@Controller()
export class QueriesController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(queryOf('auth'))
  run(query: Query): Promise<QueryResult> {
    return runQuery(this.db, query, (parameters): Views<'auth'> => ({
      // The built-in roles are numbered from the lowest to the highest.
      users: () => `
        SELECT id, number, username, verified, created_at::timestamptz(3),
          EXISTS (
            SELECT FROM bans WHERE user_id = u.id AND NOT privilege_ban AND ended_at IS NULL
              AND coalesce(expires_at > ${parameters.add(this.clock.now())}, true)
          ) AS banned,
          (SELECT max(role_id) FROM user_roles JOIN roles ON id = role_id
           WHERE user_id = u.id AND built_in) AS role_id
        FROM users u WHERE activated`,
      roles: () => 'SELECT id, role AS name FROM roles WHERE built_in',
    }));
  }
}
