import { Controller } from '@nestjs/common';
import {
  type Caller,
  chooseRevisions,
  type Content,
  type Input,
  listDependents,
  type Output,
  type Page,
  readCursor,
  serialId,
} from '@playfield/contracts';
import { Parameters, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { contentPage } from '../contents/content-page';
import { ContentViewsService } from '../contents/content-views.service';
import { checkRange } from '../revisions/semantic-versions';
import { ContentAccessService } from '../visibility/content-access.service';
import { Viewer } from '../visibility/viewer';
import { CatalogRegistry } from './catalog-registry';
import { resolve } from './resolver';

@Controller()
export class PackagesController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
    private readonly views: ContentViewsService,
  ) {}

  @Handles(chooseRevisions)
  async choose(
    { requires, prefer }: Input<typeof chooseRevisions>,
    caller: Caller,
  ): Promise<Output<typeof chooseRevisions>> {
    for (const [index, { content_id, range }] of requires.entries()) {
      checkRange(range, `requires.${index}.range`);
      await this.access.viewable(content_id, caller);
    }
    const releases = await resolve(requires, new CatalogRegistry(this.db, caller, new Set(prefer)));
    return { items: releases.map(({ id, name }) => ({ revision_id: id, name })) };
  }

  @Handles(listDependents)
  async dependents(
    { id, limit, cursor }: Input<typeof listDependents>,
    caller: Caller,
  ): Promise<Page<Content>> {
    await this.access.viewable(id, caller);
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    // The coalesce hides the equality, which Postgres would take for so rare that it read every row.
    const found = await rows<{ id: number }>(
      this.db,
      `SELECT c.id FROM dependencies d JOIN revisions r ON r.id = revision_id
       JOIN contents c ON c.id = r.content_id
       WHERE d.content_id = ${parameters.add(id)} AND c.id > ${parameters.add(readCursor(cursor, serialId) ?? 0)}
         AND (${viewer.finds('c')} OR ${viewer.edits('c')}) AND coalesce(r.number = (
           SELECT max(number) FROM revisions newest
           WHERE content_id = c.id AND ${viewer.seesRevision('c', 'newest')}
         ), false)
       ORDER BY c.id LIMIT ${parameters.add(limit + 1)}`,
      parameters.values,
    );
    const views = await this.views.many(
      found.slice(0, limit).map((row) => row.id),
      caller,
    );
    return contentPage(found, limit, (row) => row.id, views);
  }
}
