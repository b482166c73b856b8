import { Injectable } from '@nestjs/common';
import {
  type ArchiveEntry,
  type ArchiveEntryDetail,
  type ArchiveFilter,
  type ArchiveShelf,
  type Caller,
  DomainError,
  type Input,
  type listArchive,
  type Page,
  readCursor,
  serialId,
  toPage,
} from '@playfield/contracts';
import { contains, firstRow, Parameters, rows } from '@playfield/database';
import { authorSlug, imagesOf, mirrorsOf, renderMarkdown } from '@playfield/formats';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { Viewer } from '../visibility/viewer';

const MAX_SHELVES = 2_000;
const position = z.tuple([z.string().regex(/^[^\0]*$/), serialId]);

type EntryRow = Omit<ArchiveEntry, 'mirrors' | 'images' | 'updated_at'> & {
  readonly updated_at: Date;
};

const ENTRIES = 'archive_entries e JOIN contents c ON c.id = e.content_id';
const WITH_AUTHORS = `${ENTRIES}
  LEFT JOIN archive_aliases al ON al.alias = e.author_slug
  LEFT JOIN archive_authors a ON a.slug = al.slug`;

function columns(viewer: Viewer): string {
  const file = `format('/v1/contents/%s/revisions/%s/files/%s', c.id, r.number, f.index)`;
  return `e.hash, e.content_id, e.type, also_types, game, e.name, letter, gametype,
    coalesce(a.name, author) AS author, coalesce(a.slug, author_slug) AS author_slug, release_date,
    variation_of, e.path, e.record, text IS NOT NULL AS has_text, e.version, e.updated_at,
    ARRAY(
      SELECT json_build_object(
        'path', f.path, 'role', CASE type_name WHEN 'preview' THEN 'image' ELSE 'file' END,
        'size', filesize, 'sha256', sha256, 'download_path', ${file},
        'thumbnail_path', CASE WHEN has_thumbnail THEN ${file} || '/thumbnail' END)
      FROM revisions r JOIN revision_assets f ON f.revision_id = r.id
      WHERE r.content_id = c.id AND r.number = e.revision_number AND NOT removed
        AND ${viewer.seesRevision('c', 'r')}
      ORDER BY f.index
    ) AS files`;
}

/** Shows the archive under the catalog's one rule of who may see what. */
@Injectable()
export class EntryViewsService {
  constructor(private readonly db: DataSource) {}

  async list(input: Input<typeof listArchive>, caller: Caller): Promise<Page<ArchiveEntry>> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const conditions = conditionsOf(input, viewer, parameters);
    const byName = input.sort === 'name';
    const after = readCursor(input.cursor, position);
    if (after && byName)
      conditions.push(
        `(sort_name, e.content_id) > (${after.map((v) => parameters.add(v)).join()})`,
      );
    if (after && !byName) conditions.push(`e.content_id < ${parameters.add(after[1])}`);
    const found = await rows<EntryRow>(
      this.db,
      `SELECT ${columns(viewer)} FROM ${WITH_AUTHORS} WHERE ${conditions.join(' AND ')}
       ORDER BY ${byName ? 'sort_name, e.content_id' : 'e.content_id DESC'}
       LIMIT ${parameters.add(input.limit + 1)}`,
      parameters.values,
    );
    return toPage(found, input.limit, (row) => [row.name.toLowerCase(), row.content_id], present);
  }

  async one(hash: string, caller: Caller): Promise<ArchiveEntryDetail> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const row = await firstRow<EntryRow & { text: string | null }>(
      this.db,
      `SELECT ${columns(viewer)}, text FROM ${WITH_AUTHORS}
       WHERE hash = ${parameters.add(hash)} AND ${viewer.sees('c')}`,
      parameters.values,
    );
    if (!row) throw new DomainError('NOT_FOUND', `The archive has no entry ${hash}.`);
    const { text, files } = row;
    const ownFile = (target: string): string =>
      files.find(({ path }) => [path, encodeURI(path)].includes(target.replace(/^\.\//, '')))
        ?.download_path ?? target;
    const html = text === null ? null : await renderMarkdown(text, ownFile);
    return { ...present(row), text, html };
  }

  shelves(
    filter: Pick<ArchiveFilter, 'hidden' | 'author'>,
    caller: Caller,
  ): Promise<ArchiveShelf[]> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const found = conditionsOf({ ...filter, type: [] }, viewer, parameters).join(' AND ');
    const counted = (sign: 1 | -1, condition: string): string =>
      `SELECT game, e.type, gametype, ${sign}, ${sign} * bytes FROM ${ENTRIES} WHERE ${condition}`;
    const restricted = filter.hidden ? `audience <> 'public'` : `audience = 'friends'`;
    // The tallies hold what a visitor finds, so only where this caller differs are rows counted.
    const parts = filter.author
      ? [counted(1, found)]
      : [
          `SELECT key ->> 0, key ->> 1, key ->> 2, count, amount FROM tallies WHERE subject = 'shelf'`,
          counted(1, `${restricted} AND ${found}`),
          counted(-1, `audience = 'public' AND ${viewer.blocked('c')} AND NOT (${found})`),
        ];
    return rows(
      this.db,
      `SELECT * FROM (
         SELECT game, type, gametype, sum(count)::bigint AS count, sum(bytes)::bigint AS bytes
         FROM (${parts.join(' UNION ALL ')}) parts (game, type, gametype, count, bytes)
         GROUP BY 1, 2, 3 HAVING sum(count) > 0 ORDER BY 4 DESC LIMIT ${MAX_SHELVES}
       ) largest ORDER BY 1, 2, 3`,
      parameters.values,
    );
  }
}

function conditionsOf(filter: ArchiveFilter, viewer: Viewer, parameters: Parameters): string[] {
  const { game, type, gametype, author, letter, name, variation_of, hidden } = filter;
  const add = (value: unknown): string => parameters.add(value);
  const finds = viewer.finds('c');
  const slug = author && add(authorSlug(author));
  return [
    hidden ? `(${finds} OR c.deleted_at IS NULL AND ${viewer.isInsider('c')})` : finds,
    game && `lower(game) = lower(${add(game)})`,
    type.length > 0 && `also_types || e.type && ${add(type)}::text[]`,
    gametype && `lower(gametype) = lower(${add(gametype)})`,
    letter && `letter = ${add(letter)}`,
    name && contains('sort_name', name.toLowerCase(), parameters),
    variation_of && `variation_of = ${add(variation_of)}`,
    slug &&
      `author_slug = ANY (ARRAY(
         SELECT other.alias FROM archive_aliases own JOIN archive_aliases other USING (slug)
         WHERE own.alias = ${slug}
       ) || ${slug}::text)`,
  ].filter((condition): condition is string => Boolean(condition));
}

function present(row: EntryRow): ArchiveEntry {
  return {
    ...row,
    mirrors: mirrorsOf(row.type, row.record),
    images: imagesOf(row.record),
    updated_at: row.updated_at.toISOString(),
  };
}
