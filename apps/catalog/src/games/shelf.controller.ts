import { Controller } from '@nestjs/common';
import {
  browseGames,
  type Caller,
  findGames,
  type GameSummary,
  type Input,
  noteScoreCounts,
  type Nothing,
  type Output,
} from '@playfield/contracts';
import { onlyRow, Parameters, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { filterConditions } from '../search/filters';
import { shownBuilds } from '../versions/builds';
import { Viewer } from '../visibility/viewer';
import { GamesService } from './games.service';

/** The games that can be played in a browser, in the orders that a front page offers. */
@Controller()
export class ShelfController {
  constructor(
    private readonly db: DataSource,
    private readonly games: GamesService,
  ) {}

  @Handles(browseGames)
  async browse(
    input: Input<typeof browseGames>,
    caller: Caller,
  ): Promise<Output<typeof browseGames>> {
    const { author_id, hidden } = input;
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const conditions = filterConditions({ type: ['game'], author_id, hidden }, viewer, parameters);
    const builds = shownBuilds(viewer);
    const key = {
      title: 'c.name_key',
      popular: 'c.score_count',
      uploaded: `coalesce((SELECT max(r.created_at) FROM ${builds}), c.created_at)`,
    }[input.sort];
    const { ids, total } = await onlyRow<{ ids: number[]; total: number }>(
      this.db,
      `WITH shelf AS (
         SELECT c.id, ${key} AS key FROM contents c WHERE ${conditions.join(' AND ')}
           AND (EXISTS (SELECT FROM ${builds}) OR ${hidden ? viewer.edits('c') : 'false'})
       )
       SELECT (SELECT count(*) FROM shelf) AS total, ARRAY(
         SELECT id FROM shelf ORDER BY key ${input.direction}, id ${input.direction}
         OFFSET ${parameters.add(input.offset)} LIMIT ${parameters.add(input.limit)}
       ) AS ids`,
      parameters.values,
    );
    return { items: await this.games.many(ids, caller), total };
  }

  @Handles(findGames)
  async find({ ids }: Input<typeof findGames>, caller: Caller): Promise<Output<typeof findGames>> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const items = await rows<GameSummary>(
      this.db,
      `SELECT id, slug, name, left(description, 1000) AS description FROM contents c
       WHERE id = ANY (${parameters.add(ids)}) AND type = 'game' AND ${viewer.finds('c')}`,
      parameters.values,
    );
    return { items };
  }

  @Handles(noteScoreCounts)
  async noteCounts({ counts }: Input<typeof noteScoreCounts>): Promise<Nothing> {
    for (const { game_id, score_count } of counts) {
      await this.db.query(
        'UPDATE contents SET score_count = $2 WHERE id = $1 AND score_count < $2',
        [game_id, score_count],
      );
    }
    return {};
  }
}
