import { firstRow } from '@playfield/database';
import type { EntityManager } from 'typeorm';

/**
 * Frees the slug of a deleted game for its author, and for nobody else, since players' browsers
 * keep its saves. Gives the last version that it had: browsers keep those files for ever too, so
 * the new game's versions go on from there.
 */
export async function reclaimSlug(
  tx: EntityManager,
  slug: string,
  authorId: string,
): Promise<number> {
  const freed = await firstRow<{ last: number }>(
    tx,
    `UPDATE contents c SET slug = 'deleted--' || id
     WHERE slug = $1 AND user_id = $2 AND deleted_at IS NOT NULL
     RETURNING revisions_before + (SELECT count(*) FROM revisions WHERE content_id = c.id) AS last`,
    [slug, authorId],
  );
  return freed?.last ?? 0;
}
