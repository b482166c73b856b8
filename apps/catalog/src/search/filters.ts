import type { Input, listContents } from '@playfield/contracts';
import type { Parameters } from '@playfield/database';
import { isWork, type Viewer } from '../visibility/viewer';

const EQUALITIES = ['parent_id', 'license_id', 'starred', 'onsale', 'open_source'] as const;

export type Filters = Partial<Input<typeof listContents>>;

/** The conditions on `contents c` that a list's filters, and the rule of visibility, make. */
export function filterConditions(
  filters: Filters,
  viewer: Viewer,
  parameters: Parameters,
): string[] {
  const { type = [], tags = [], author_id, gamemode_id, free } = filters;
  const add = (value: unknown): string => parameters.add(value);
  const conditions = [isWork('c'), visibleIn(filters, viewer)];

  for (const column of EQUALITIES) {
    if (filters[column] !== undefined) conditions.push(`c.${column} = ${add(filters[column])}`);
  }
  if (type.length > 0) conditions.push(`c.type IN (${type.map(add).join()})`);
  if (tags.length > 0) conditions.push(`c.tags @> ${add(tags)}`);
  if (author_id) {
    const author = add(author_id);
    conditions.push(
      `(c.user_id = ${author} OR c.id = ANY (ARRAY(SELECT content_id FROM co_authors WHERE user_id = ${author})))`,
    );
  }
  if (gamemode_id) {
    conditions.push(
      `c.id IN (SELECT content_id FROM content_gamemodes WHERE gamemode_id = ${add(gamemode_id)})`,
    );
  }
  if (free !== undefined) {
    conditions.push(
      `${free ? 'NOT' : ''} EXISTS (SELECT FROM prices WHERE content_id = c.id AND price > 0)`,
    );
  }
  if (filters.favorites)
    conditions.push(`c.id IN (SELECT content_id FROM favorites WHERE user_id = ${viewer.id})`);
  return conditions;
}

function visibleIn({ favorites, hidden }: Filters, viewer: Viewer): string {
  // A favourite that is unlisted was found once, and should not be lost for that.
  if (favorites) return viewer.sees('c');
  // Others' unlisted content can be opened by id, but asking for what is hidden must not list it.
  if (hidden) return `(${viewer.finds('c')} OR c.deleted_at IS NULL AND ${viewer.isInsider('c')})`;
  return viewer.finds('c');
}
