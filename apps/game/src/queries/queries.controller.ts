import { Controller } from '@nestjs/common';
import { type Query, queryOf, type QueryResult } from '@playfield/contracts';
import { runQuery, type Views } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';

/** Only the server service asks, and about games that the catalog has shown to its caller. */
const views: Views<'game'> = { games: () => 'SELECT id, max_players FROM games' };

@Controller()
export class QueriesController {
  constructor(private readonly db: DataSource) {}

  @Handles(queryOf('game'))
  run(query: Query): Promise<QueryResult> {
    return runQuery(this.db, query, () => views);
  }
}
