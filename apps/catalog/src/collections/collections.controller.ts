import { Controller } from '@nestjs/common';
import {
  type Caller,
  type Content,
  DomainError,
  fieldError,
  type Input,
  listCollectionItems,
  type Nothing,
  type Page,
  readCursor,
  serialId,
  setCollectionItems,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, Parameters, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource, type EntityManager } from 'typeorm';
import type { ContentRecord } from '../contents/content.entity';
import { contentPage } from '../contents/content-page';
import { lockContent } from '../contents/content-rows';
import { ContentViewsService } from '../contents/content-views.service';
import { ContentAccessService } from '../visibility/content-access.service';
import { isWork, Viewer } from '../visibility/viewer';

@Controller()
export class CollectionsController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
    private readonly views: ContentViewsService,
  ) {}

  @Handles(setCollectionItems)
  async set(
    { id, content_ids }: Input<typeof setCollectionItems>,
    caller: UserCaller,
  ): Promise<Nothing> {
    const items = [...new Set(content_ids)];
    if (items.includes(id))
      throw fieldError('INVALID_INPUT', 'content_ids', 'A collection cannot hold itself.');
    await this.db.transaction(async (tx) => {
      await lockContent(tx, id);
      checkIsCollection(await this.access.editable(id, caller, tx));
      await checkAllSeen(tx, items, caller);
      await tx.query('DELETE FROM collection_items WHERE collection_id = $1', [id]);
      await tx.query(
        `INSERT INTO collection_items (collection_id, position, content_id)
         SELECT $1, position, id FROM unnest($2::integer[]) WITH ORDINALITY AS item (id, position)`,
        [id, items],
      );
      await tx.query('UPDATE contents SET updated_at = now(), updated_by = $2 WHERE id = $1', [
        id,
        caller.userId,
      ]);
    });
    return {};
  }

  @Handles(listCollectionItems)
  async list(
    { id, limit, cursor }: Input<typeof listCollectionItems>,
    caller: Caller,
  ): Promise<Page<Content>> {
    checkIsCollection(await this.access.viewable(id, caller));
    const parameters = new Parameters();
    const items = await rows<{ id: number; position: number }>(
      this.db,
      `SELECT c.id, position FROM collection_items JOIN contents c ON c.id = content_id
       WHERE collection_id = ${parameters.add(id)}
         AND position > ${parameters.add(readCursor(cursor, serialId) ?? 0)}
         AND ${new Viewer(caller, parameters).sees('c')}
       ORDER BY position LIMIT ${parameters.add(limit + 1)}`,
      parameters.values,
    );
    const views = await this.views.many(
      items.map((item) => item.id),
      caller,
    );
    return contentPage(items, limit, ({ position }) => position, views);
  }
}

function checkIsCollection({ id, type }: ContentRecord): void {
  if (type !== 'collection')
    throw new DomainError('INVALID_INPUT', `Content ${id} is no collection.`);
}

async function checkAllSeen(tx: EntityManager, ids: number[], caller: Caller): Promise<void> {
  const parameters = new Parameters();
  const unseen = await firstRow<{ id: number }>(
    tx,
    `SELECT wanted.id FROM unnest(${parameters.add(ids)}::integer[]) AS wanted (id)
     WHERE NOT EXISTS (
       SELECT FROM contents c
       WHERE c.id = wanted.id AND ${isWork('c')} AND ${new Viewer(caller, parameters).sees('c')}
     ) LIMIT 1`,
    parameters.values,
  );
  if (unseen) throw fieldError('NOT_FOUND', 'content_ids', `There is no content ${unseen.id}.`);
}
