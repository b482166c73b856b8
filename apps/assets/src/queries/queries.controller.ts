import { Controller } from '@nestjs/common';
import { type Query, queryOf, type QueryResult } from '@playfield/contracts';
import { runQuery, type Views } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';

const views: Views<'assets'> = {
  public_assets: () => `
    SELECT id, originalname AS name, mimetype AS mime, format('/v1/assets/%s/file', id) AS url,
      round(filesize / 1000.0, 2)::float8 AS kilobytes
    FROM assets WHERE public AND stored_at IS NOT NULL AND deleted_at IS NULL`,
};

@Controller()
export class QueriesController {
  constructor(private readonly db: DataSource) {}

  @Handles(queryOf('assets'))
  run(query: Query): Promise<QueryResult> {
    return runQuery(this.db, query, () => views);
  }
}
