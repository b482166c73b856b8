import type { EntityManager } from 'typeorm';

/** Puts a revision before the moderators, or with `null` the content itself. */
export async function enqueue(
  tx: EntityManager,
  contentId: number,
  revisionId: number | null,
): Promise<void> {
  await tx.query(
    'INSERT INTO review_queue (content_id, revision_id) VALUES ($1, $2) ON CONFLICT DO NOTHING',
    [contentId, revisionId],
  );
}

/** Takes the content itself off the queue, unless it still waits for approval or is reported. */
export async function dequeueIfSettled(tx: EntityManager, contentId: number): Promise<void> {
  await tx.query(
    `DELETE FROM review_queue WHERE content_id = $1 AND revision_id IS NULL
       AND NOT EXISTS (SELECT FROM reports WHERE content_id = $1 AND status = 'open')
       AND NOT EXISTS (
         SELECT FROM contents WHERE id = $1 AND held AND NOT restricted
           AND NOT EXISTS (SELECT FROM moderator_actions WHERE content_id = $1 AND action = 'reject')
       )`,
    [contentId],
  );
}
