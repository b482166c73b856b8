import { Injectable } from '@nestjs/common';
import {
  type Caller,
  contentDeleted,
  DomainError,
  gameDeleted,
  type UserCaller,
} from '@playfield/contracts';
import { Outbox } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { removeEntry } from '../archive/entry-rows';
import { WithdrawalsService } from '../revisions/withdrawals.service';
import { VocabularyService } from '../search/vocabulary.service';
import { OwnershipsService } from '../store/ownerships.service';
import { ContentAccessService } from '../visibility/content-access.service';
import type { ContentRecord } from './content.entity';
import { checkIsWork, lockContent } from './content-rows';

@Injectable()
export class DeletionService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly ownerships: OwnershipsService,
    private readonly vocabulary: VocabularyService,
    private readonly withdrawals: WithdrawalsService,
  ) {}

  deleteWork(id: number, caller: UserCaller, asStaff: boolean = false): Promise<void> {
    return this.db.transaction(async (tx) => {
      await lockContent(tx, id);
      const work = checkIsWork(await this.access.viewable(id, caller, tx));
      if (work.user_id !== caller.userId && !asStaff)
        throw new DomainError('FORBIDDEN', 'Only its author may delete this.');
      if (await this.ownerships.othersOwn(tx, work)) {
        throw new DomainError(
          'CONFLICT',
          'Others own this. Take it off sale and make it private instead.',
        );
      }
      await this.wipe(tx, work, caller);
      if (work.type === 'game')
        await this.audit.record(tx, caller, { action: 'game.delete', target: ['game', id] });
    });
  }

  /** Empties a work and its comments. The rows stay for whatever names them. */
  async wipe(tx: EntityManager, work: ContentRecord, caller: Caller): Promise<void> {
    await wipeWhere(tx, 'id = $1 OR root_id = $1', work.id);
    await this.ownerships.endAllOf(tx, work.id, caller);
    await this.withdrawals.withdrawAll(tx, work.id, caller);
    await this.vocabulary.replace(tx, work.words, []);
    await removeEntry(tx, work.id);
    await tx.query('DELETE FROM tracks WHERE content_id = $1', [work.id]);
    await this.outbox.publish(tx, contentDeleted, { content_id: work.id, type: work.type }, caller);
    if (work.type === 'game')
      await this.outbox.publish(tx, gameDeleted, { game_id: work.id }, caller);
  }
}

/** Open reports close with it, since nothing is left to judge. */
export async function wipeWhere(
  tx: EntityManager,
  condition: string,
  value: unknown,
): Promise<void> {
  await tx.query(
    `WITH wiped AS (
       UPDATE contents
       SET deleted_at = now(), onsale = false, name = '', description = '', license = NULL,
         tags = '{}', name_key = '', name_words = '{}', words = '{}'
       WHERE deleted_at IS NULL AND (${condition}) RETURNING id
     )
     UPDATE reports SET status = 'closed', notes = coalesce(notes, 'The content was deleted.'),
       resolved_at = now(), updated_at = now()
     WHERE content_id IN (SELECT id FROM wiped) AND status = 'open'`,
    [value],
  );
}
