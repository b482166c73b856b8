import { Injectable } from '@nestjs/common';
import {
  DomainError,
  ERASED_USER_ID,
  fieldError,
  type ReviewStatus,
  takedownOrdered,
  type UserCaller,
} from '@playfield/contracts';
import { onlyRow, rows } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import type { ContentRecord } from '../contents/content.entity';
import { lockContent } from '../contents/content-rows';
import { answerReports } from '../reports/answer-reports';
import { hasReleasedRevision, noSuchRevision } from '../revisions/revision-rows';
import { ContentAccessService } from '../visibility/content-access.service';
import type { Decision } from './decision';
import { dequeueIfSettled, enqueue } from './queue-rows';
import { RestrictionsService } from './restrictions.service';

const OUTCOMES: Readonly<Record<Decision['action'], ReviewStatus>> = {
  approve: 'approved',
  reject: 'rejected',
  forward: 'forwarded',
};

interface Reviewed {
  readonly id: number;
  readonly user_id: string;
}

/** Carries out a moderator's decision in one transaction. Its ban and its deletions follow from that. */
@Injectable()
export class DecisionsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly restrictions: RestrictionsService,
  ) {}

  /** Gives the id of the action. */
  decide(decision: Decision, caller: UserCaller): Promise<number> {
    const { id, action, penalty, rejection_reason } = decision;
    return this.db.transaction(async (tx) => {
      await lockContent(tx, id);
      const content = await this.access.viewable(id, caller, tx);
      const revision = await findReviewed(tx, decision);
      const action_id = await insertAction(tx, decision, revision, caller);
      if (penalty) await orderBan(tx, action_id, (revision ?? content).user_id, decision, caller);
      const asset_ids = decision.asset_delete ? await removeFiles(tx, decision, revision) : [];
      if (asset_ids.length > 0)
        await this.outbox.publish(tx, takedownOrdered, { asset_ids }, caller);

      await applyVerdict(tx, decision, revision);
      const restricted = decision.restricted ?? (await isLeftEmpty(tx, decision, content));
      if (restricted !== undefined) await this.restrictions.set(tx, { id, restricted }, caller);
      const report_ids = await answerReports(tx, action_id, decision, caller);
      await updateQueue(tx, decision, revision);
      await this.audit.record(tx, caller, {
        action: `content.${action}`,
        target: ['content', id],
        details: {
          action_id,
          revision_id: revision?.id,
          rejection_reason,
          penalty,
          asset_ids,
          report_ids,
        },
      });
      return action_id;
    });
  }
}

/** Among several, it is never guessed: a newer revision may have come since the moderator looked. */
async function findReviewed(
  tx: EntityManager,
  { id, revision }: Decision,
): Promise<Reviewed | undefined> {
  const [found, another] = await rows<Reviewed>(
    tx,
    `SELECT id, user_id FROM revisions
     WHERE content_id = $1 AND withdrawn_at IS NULL AND number = coalesce($2, number) LIMIT 2`,
    [id, revision],
  );
  if (another)
    throw fieldError(
      'INVALID_INPUT',
      'revision',
      'revision is required: this content has several.',
    );
  if (revision && !found) throw noSuchRevision(id, revision);
  return found;
}

async function insertAction(
  tx: EntityManager,
  { id, action, penalty, asset_delete, rejection_reason, description }: Decision,
  revision: Reviewed | undefined,
  { userId }: UserCaller,
): Promise<number> {
  const row = await onlyRow<{ id: number }>(
    tx,
    `INSERT INTO moderator_actions
       (content_id, revision_id, action, user_id, penalty, asset_delete, rejection_reason, description)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8) RETURNING id`,
    [id, revision?.id, action, userId, penalty, asset_delete, rejection_reason, description],
  );
  return row.id;
}

async function orderBan(
  tx: EntityManager,
  actionId: number,
  userId: string,
  { ban_days, ban_privileges }: Decision,
  caller: UserCaller,
): Promise<void> {
  if (userId === caller.userId) throw new DomainError('FORBIDDEN', 'You cannot ban yourself.');
  if (userId === ERASED_USER_ID)
    throw fieldError('CONFLICT', 'penalty', 'Whoever made this has erased their account.');
  await tx.query(
    'INSERT INTO action_bans (action_id, user_id, days, privileges) VALUES ($1, $2, $3, $4)',
    [actionId, userId, ban_days, ban_privileges],
  );
}

/** From this commit on no revision serves the files, whenever the assets service gets to the bytes. */
async function removeFiles(
  tx: EntityManager,
  decision: Decision,
  revision: Reviewed | undefined,
): Promise<string[]> {
  const { all } = await onlyRow<{ all: string[] }>(
    tx,
    'SELECT ARRAY(SELECT DISTINCT asset_id FROM revision_assets WHERE revision_id = $1) AS "all"',
    [revision?.id],
  );
  const ids = decision.asset_ids ?? all;
  const stray = ids.find((id) => !all.includes(id));
  if (stray) throw fieldError('NOT_FOUND', 'asset_ids', `The revision has no asset ${stray}.`);
  await tx.query('UPDATE revision_assets SET removed = true WHERE asset_id = ANY ($1)', [ids]);
  return ids;
}

async function applyVerdict(
  tx: EntityManager,
  { id, action }: Decision,
  revision: Reviewed | undefined,
): Promise<void> {
  const released = action === 'forward' ? null : action === 'approve';
  await tx.query(
    'UPDATE revisions SET review = $2, released = coalesce($3, released), updated_at = now() WHERE id = $1',
    [revision?.id, OUTCOMES[action], released],
  );
  if (released) await tx.query('UPDATE contents SET held = false WHERE id = $1 AND held', [id]);
}

/** Content on show that a rejection leaves with nothing to offer is restricted with it. */
async function isLeftEmpty(
  tx: EntityManager,
  { id, action }: Decision,
  { held }: ContentRecord,
): Promise<true | undefined> {
  return (action === 'reject' && !held && !(await hasReleasedRevision(tx, id))) || undefined;
}

async function updateQueue(
  tx: EntityManager,
  { id, action }: Decision,
  revision: Reviewed | undefined,
): Promise<void> {
  const values = [id, revision?.id];
  if (action === 'forward') {
    await enqueue(tx, id, revision?.id ?? null);
    await tx.query(
      `UPDATE review_queue SET forwarded = true
       WHERE content_id = $1 AND (revision_id = $2 OR revision_id IS NULL)`,
      values,
    );
  } else {
    await tx.query('DELETE FROM review_queue WHERE content_id = $1 AND revision_id = $2', values);
    await dequeueIfSettled(tx, id);
  }
}
