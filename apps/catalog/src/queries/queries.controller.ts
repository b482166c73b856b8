import { Controller } from '@nestjs/common';
import { type Caller, type Query, queryOf, type QueryResult } from '@playfield/contracts';
import { runQuery } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { Viewer } from '../visibility/viewer';
import { catalogViews } from './catalog-views';

@Controller()
export class QueriesController {
  constructor(private readonly db: DataSource) {}

  @Handles(queryOf('catalog'))
  run(query: Query, caller: Caller): Promise<QueryResult> {
    return runQuery(this.db, query, (parameters) => catalogViews(new Viewer(caller, parameters)));
  }
}
