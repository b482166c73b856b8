import { fieldError, type Input, type moderate, type UserCaller } from '@playfield/contracts';
import { rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';

/**
 * Ties an action to the reports that it answers, and gives their ids. An approval answers only
 * those that it names, or else passing a routine update would dismiss reports that nobody read.
 */
export async function answerReports(
  tx: EntityManager,
  actionId: number,
  { id, action, report_ids }: Input<typeof moderate>,
  { userId }: UserCaller,
): Promise<number[]> {
  const named = report_ids ?? (action === 'approve' ? [] : null);
  const tied = await rows<{ report_id: number }>(
    tx,
    `INSERT INTO report_actions SELECT $1, id FROM reports
     WHERE content_id = $2 AND status = 'open' AND ($3::integer[] IS NULL OR id = ANY ($3))
     RETURNING report_id`,
    [actionId, id, named],
  );
  const ids = tied.map(({ report_id }) => report_id);
  const stray = named?.find((one) => !ids.includes(one));
  if (stray)
    throw fieldError(
      'CONFLICT',
      'report_ids',
      `Report ${stray} is not an open one on this content.`,
    );

  if (action !== 'forward') {
    await tx.query(
      `UPDATE reports SET status = $2, moderator_id = $3, resolved_at = now(), updated_at = now()
       WHERE id = ANY ($1)`,
      [ids, action === 'reject' ? 'resolved' : 'invalid', userId],
    );
  }
  return ids;
}
