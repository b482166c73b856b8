import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  type Input,
  type Payload,
  revisionWithdrawn,
  SHOWCASE_TYPE_NAMES,
  type UserCaller,
  type withdrawRevision,
} from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { DataSource, type EntityManager } from 'typeorm';
import { lockContent } from '../contents/content-rows';
import { OwnershipsService } from '../store/ownerships.service';
import { ContentAccessService } from '../visibility/content-access.service';
import { noSuchRevision } from './revision-rows';

@Injectable()
export class WithdrawalsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly ownerships: OwnershipsService,
  ) {}

  withdraw({ id, number }: Input<typeof withdrawRevision>, caller: UserCaller): Promise<void> {
    return this.db.transaction(async (tx) => {
      await lockContent(tx, id);
      const work = await this.access.editable(id, caller, tx);
      const revision = await firstRow<{ id: number; user_id: string }>(
        tx,
        'SELECT * FROM revisions WHERE content_id = $1 AND number = $2 AND withdrawn_at IS NULL',
        [id, number],
      );
      if (!revision) throw noSuchRevision(id, number);
      if (caller.userId !== work.user_id && caller.userId !== revision.user_id)
        throw new DomainError('FORBIDDEN', 'A co-author may withdraw only their own revisions.');

      const hadFiles = await offersFiles(tx, id);
      await this.end(tx, 'id', revision.id, caller);
      const wasLast = hadFiles && !(await offersFiles(tx, id));
      if (wasLast && (await this.ownerships.othersOwn(tx, work))) {
        const message =
          'Others own this, so it keeps its last revision with files. Add a newer one first.';
        throw new DomainError('CONFLICT', message);
      }
    });
  }

  /** For content that is being deleted. */
  withdrawAll(tx: EntityManager, id: number, caller: Caller): Promise<void> {
    return this.end(tx, 'content_id', id, caller);
  }

  /** What their authors wrote goes. The hashes stay, to keep removed files out. */
  private async end(
    tx: EntityManager,
    column: 'id' | 'content_id',
    value: number,
    caller: Caller,
  ): Promise<void> {
    const ended = await rows<Payload<typeof revisionWithdrawn>>(
      tx,
      `UPDATE revisions r SET withdrawn_at = now(), notes = ''
       WHERE ${column} = $1 AND withdrawn_at IS NULL
       RETURNING content_id, id AS revision_id,
         ARRAY(SELECT asset_id FROM revision_assets WHERE revision_id = r.id) AS asset_ids`,
      [value],
    );
    const ids = [ended.map(({ revision_id }) => revision_id)];
    await tx.query('DELETE FROM revision_assets WHERE revision_id = ANY ($1) AND NOT removed', ids);
    await tx.query(`UPDATE revision_assets SET path = '' WHERE revision_id = ANY ($1)`, ids);
    await tx.query('DELETE FROM dependencies WHERE revision_id = ANY ($1)', ids);
    await tx.query('DELETE FROM review_queue WHERE revision_id = ANY ($1)', ids);
    for (const revision of ended)
      await this.outbox.publish(tx, revisionWithdrawn, revision, caller);
  }
}

/** Whether owners have anything to download. Previews are nothing that they paid for. */
async function offersFiles(tx: EntityManager, id: number): Promise<boolean> {
  const sql = `SELECT true FROM revisions r JOIN revision_assets ON revision_id = r.id
    WHERE r.content_id = $1 AND released AND withdrawn_at IS NULL AND NOT removed
      AND coalesce(type_name, '') <> ALL ($2) LIMIT 1`;
  return (await firstRow(tx, sql, [id, SHOWCASE_TYPE_NAMES])) !== undefined;
}
