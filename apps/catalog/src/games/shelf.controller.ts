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
import { Parameters, rows, Totals } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { filterConditions } from '../search/filters';
import { shownBuilds } from '../versions/builds';
import { Viewer } from '../visibility/viewer';
import { GamesService } from './games.service';

/** The games that can be played in a browser, in the orders that a front page offers. */
@Controller()
export class ShelfController {
  private readonly totals: Totals;

  constructor(
    private readonly db: DataSource,
    private readonly games: GamesService,
  ) {
    this.totals = new Totals(db);
  }

  @Handles(browseGames)
  async browse(
    input: Input<typeof browseGames>,
    caller: Caller,
  ): Promise<Output<typeof browseGames>> {
    const { author_id, hidden, sort, direction } = input;
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const conditions = filterConditions({ type: ['game'], author_id, hidden }, viewer, parameters);
    const builds = shownBuilds(viewer);
    const onShelf = conditions.join(' AND ');
    const playable = `EXISTS (SELECT FROM ${builds})`;
    const shelf = `contents c WHERE ${onShelf} AND ${hidden ? `(${playable} OR ${viewer.edits('c')})` : playable}`;
    const orders: Record<typeof sort, [rows: string, key: string]> = {
      title: [shelf, 'c.name_key'],
      popular: [shelf, 'c.score_count'],
      uploaded: hidden
        ? [shelf, `coalesce((SELECT max(r.created_at) FROM ${builds}), c.created_at)`]
        : // Each game's last build, so that the builds can be walked in the order they came in.
          // The offset holds Postgres to that walk, which would be a long way to one author's games.
          [
            `revision_assets build, LATERAL (
               SELECT c.id FROM revisions last JOIN contents c ON c.id = last.content_id
               WHERE last.id = build.revision_id AND ${onShelf}
                 AND last.id = (SELECT max(r.id) FROM ${builds}) ${author_id ? '' : 'OFFSET 0'}
             ) c WHERE build.type = 'build' AND NOT build.removed`,
            'build.revision_id',
          ],
    };
    const [from, key] = orders[sort];
    const total = await this.totals.of(shelf, [...parameters.values]);
    const found = await rows<{ id: number }>(
      this.db,
      `SELECT c.id FROM ${from} ORDER BY ${key} ${direction}, c.id ${direction}
       OFFSET ${parameters.add(input.offset)} LIMIT ${parameters.add(input.limit)}`,
      parameters.values,
    );
    const ids = found.map(({ id }) => id);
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
