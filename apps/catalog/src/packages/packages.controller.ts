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
    requires.forEach(({ range }, index) => checkRange(range, `requires.${index}.range`));
    const registry = new CatalogRegistry(this.db, caller, requires, new Set(prefer));
    // What has a release for the caller is there for them. Anything else may be hidden.
    for (const { content_id } of requires)
      if ((await registry.releasesOf(content_id)).length === 0)
        await this.access.viewable(content_id, caller);
    const releases = await resolve(requires, registry);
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
      `SELECT c.id FROM dependencies d JOIN contents c ON c.id = dependent_id
       WHERE d.content_id = ${parameters.add(id)} AND dependent_id > ${parameters.add(readCursor(cursor, serialId) ?? 0)}
         AND (${viewer.finds('c')} OR ${viewer.edits('c')})
         AND coalesce(revision_id = ${viewer.newestRevision('c')}, false)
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
