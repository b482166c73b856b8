import type { Views } from '@playfield/database';
import { isWork, type Viewer } from '../visibility/viewer';

export function catalogViews(viewer: Viewer): Views<'catalog'> {
  const shows = (c: string, direct: boolean): string =>
    direct
      ? `${isWork(c)} AND ${viewer.sees(c)}`
      : `${isWork(c)} AND (${viewer.finds(c)} OR ${c}.deleted_at IS NULL AND ${viewer.edits(c)})`;

  return {
    works: (direct) => `
      SELECT id, name, description, type, starred, license_id, created_at, updated_at,
        round(5.0 * up_votes / nullif(up_votes + down_votes, 0), 2)::float8 AS rating,
        (SELECT version FROM revisions r WHERE content_id = c.id AND ${viewer.seesRevision('c', 'r')}
         ORDER BY number DESC LIMIT 1) AS version
      FROM contents c WHERE ${shows('c', direct)}`,
    comments: (direct) => `
      SELECT c.id, c.description AS text, c.root_id AS content_id, c.parent_id, c.user_id,
        c.created_at, c.updated_at
      FROM contents c JOIN contents work ON work.id = c.root_id
      WHERE c.type = 'comment' AND c.deleted_at IS NULL AND ${viewer.admits('c')}
        AND ${shows('work', direct)}`,
    files: (direct) => `
      SELECT f.id, c.id AS content_id, f.path AS name, f.mimetype AS mime, f.sha256,
        coalesce(substring(f.path FROM '[.][^./]+$'), '') AS ext,
        round(f.filesize / 1000.0, 2)::float8 AS kilobytes,
        format('/v1/contents/%s/revisions/%s/files/%s', c.id, r.number, f.index) AS url
      FROM contents c JOIN revision_assets f ON f.content_id = c.id AND f.revision_id = ${viewer.newestRevision('c')}
      JOIN revisions r ON r.id = f.revision_id WHERE NOT f.removed AND ${shows('c', direct)}`,
    dependencies: (direct) => `
      SELECT d.dependent_id AS content_id, d.content_id AS dependency_id
      FROM contents c JOIN dependencies d ON d.dependent_id = c.id AND d.revision_id = ${viewer.newestRevision('c')}
      WHERE ${shows('c', direct)}`,
    // An order that is asked of a union does not reach its parts.
    authorships: (direct, byOwner) => `
      (SELECT c.id AS content_id, c.user_id FROM contents c WHERE ${shows('c', direct)}
       ${byOwner ? 'ORDER BY 2, 1' : ''})
      UNION ALL
      (SELECT c.id, a.user_id FROM co_authors a JOIN contents c ON c.id = a.content_id
       WHERE ${shows('c', direct)} ${byOwner ? 'ORDER BY 2, 1' : ''})`,
    work_gamemodes: (direct) => `
      SELECT m.content_id, m.gamemode_id
      FROM content_gamemodes m JOIN contents c ON c.id = m.content_id WHERE ${shows('c', direct)}`,
    licenses: () => 'SELECT id, name FROM licenses',
    gamemodes: () => 'SELECT id, name FROM gamemodes',
  };
}
