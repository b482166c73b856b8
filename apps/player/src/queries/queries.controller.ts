import { Controller } from '@nestjs/common';
import { type Caller, type Query, queryOf, type QueryResult } from '@playfield/contracts';
import { runQuery, type Views } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';

@Controller()
export class QueriesController {
  constructor(private readonly db: DataSource) {}

  @Handles(queryOf('player'))
  run(query: Query, caller: Caller): Promise<QueryResult> {
    return runQuery(this.db, query, (parameters): Views<'player'> => {
      const me = (): string => parameters.add(caller.kind === 'user' ? caller.userId : null);
      return {
        teams: () => `
          SELECT id, name, tag, description, founder_id, home_map_id,
            created_at::timestamptz(3), updated_at::timestamptz(3)
          FROM teams`,
        memberships: () => 'SELECT team_id, user_id FROM team_members WHERE NOT invited',
        profiles: () => `
          SELECT user_id, model_id, avatar_id FROM profiles p
          WHERE NOT EXISTS (SELECT FROM blocks WHERE user_id = p.user_id AND target_id = ${me()})`,
        blocked_users: () => `
          SELECT target_id AS user_id FROM blocks WHERE user_id = ${me()}
          UNION SELECT user_id FROM blocks WHERE target_id = ${me()}`,
      };
    });
  }
}
