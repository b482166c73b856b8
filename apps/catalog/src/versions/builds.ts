import type { Viewer } from '../visibility/viewer';

/** Revisions `r` that are versions of a game, each with its zip `f`. */
export const BUILDS = `revisions r JOIN revision_assets f
  ON revision_id = r.id AND f.type = 'build' AND NOT removed`;

/** The asset of the picture that was uploaded beside the zip of `r`, if one was. */
export const COVER_ASSET = `(
  SELECT asset_id FROM revision_assets
  WHERE revision_id = r.id AND type_name = 'preview' AND path = 'thumbnail.png' AND NOT removed
)`;

/** What follows FROM, for the versions of the game `c` that a viewer is offered. */
export function shownBuilds(viewer: Viewer): string {
  return `${BUILDS}
    WHERE r.content_id = c.id AND review <> 'rejected' AND ${viewer.seesRevision('c', 'r')}`;
}
