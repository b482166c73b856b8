import { Injectable } from '@nestjs/common';
import {
  type ArchiveAuthor,
  type ArchiveRecord,
  authorFields,
  DomainError,
  type Input,
  type listArchiveAuthors,
  type Page,
  readCursor,
  toPage,
  type UserCaller,
  validate,
} from '@playfield/contracts';
import { firstRow, lock, Parameters, rows } from '@playfield/database';
import { authorSlug } from '@playfield/formats';
import { Audit } from '@playfield/service';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { Viewer } from '../visibility/viewer';

type AuthorRow = Omit<ArchiveAuthor, 'aliases'>;

const PUBLIC = new Viewer({ kind: 'anonymous', requestId: '' }, new Parameters()).finds('c');

/** Walks the slugs in order from their indexes, so that a page costs the same however many follow. */
function selectAuthors(condition: (slug: string) => string, limit: string): string {
  return `
    SELECT slug, coalesce(a.name, works.name) AS name, works.count, a.record FROM (
      (SELECT slug FROM archive_authors a
       WHERE ${condition('a.slug')} AND ($1 OR slug IN (SELECT slug FROM archive_aliases))
       ORDER BY 1 LIMIT ${limit})
      UNION
      (SELECT DISTINCT author_slug FROM archive_entries e JOIN contents c ON c.id = content_id
       WHERE NOT $1 AND ${condition('e.author_slug')} AND ${PUBLIC}
         AND NOT EXISTS (SELECT FROM archive_aliases WHERE alias = author_slug)
       ORDER BY 1 LIMIT ${limit})
      ORDER BY 1 LIMIT ${limit}
    ) slugs LEFT JOIN archive_authors a USING (slug), LATERAL (
      SELECT min(author) AS name, count(*) AS count
      FROM archive_entries JOIN contents c ON c.id = content_id
      WHERE ${PUBLIC} AND author_slug = ANY (
        ARRAY(SELECT alias FROM archive_aliases al WHERE al.slug = slugs.slug) || slugs.slug)
    ) works ORDER BY slug`;
}

/** Those who made what the archive holds. They are names in old files, not users. */
@Injectable()
export class AuthorsService {
  constructor(
    private readonly audit: Audit,
    private readonly db: DataSource,
  ) {}

  async list(input: Input<typeof listArchiveAuthors>): Promise<Page<ArchiveAuthor>> {
    const after = readCursor(input.cursor, z.string().regex(/^[^\0]*$/)) ?? '';
    const matches = (slug: string): string => `${slug} > $2 AND (strpos(${slug}, $3) > 0 OR EXISTS (
      SELECT FROM archive_aliases al WHERE al.slug = ${slug} AND strpos(alias, $3) > 0))`;
    const found = await rows<AuthorRow>(this.db, selectAuthors(matches, '$4'), [
      input.recorded,
      after,
      input.name ? authorSlug(input.name) : '',
      input.limit + 1,
    ]);
    return toPage(found, input.limit, ({ slug }) => slug, present);
  }

  async one(name: string, recorded: boolean = false): Promise<ArchiveAuthor> {
    const primary = 'coalesce((SELECT slug FROM archive_aliases WHERE alias = $2), $2)';
    const sql = selectAuthors((slug) => `${slug} = ${primary}`, '1');
    const row = await firstRow<AuthorRow>(this.db, sql, [recorded, authorSlug(name)]);
    if (!row) throw new DomainError('NOT_FOUND', `The archive has no author "${name}".`);
    return present(row);
  }

  async save(record: ArchiveRecord, caller: UserCaller): Promise<ArchiveAuthor> {
    const { name, aliases, deleted } = validate(authorFields, record);
    const slug = authorSlug(name);
    const names = deleted ? [] : [...new Set([name, ...(aliases ?? [])].map(authorSlug))];
    await this.db.transaction(async (tx) => {
      await lock(tx, 'archive-authors');
      const taken = await firstRow<{ alias: string; name: string }>(
        tx,
        `SELECT alias, name FROM archive_aliases JOIN archive_authors USING (slug)
         WHERE alias = ANY ($1) AND slug <> $2`,
        [names, slug],
      );
      if (taken) {
        const message = `"${taken.alias}" already stands for ${taken.name}. Take it from that author first.`;
        throw new DomainError('CONFLICT', message);
      }
      await tx.query(
        `INSERT INTO archive_authors VALUES ($1, $2, $3)
         ON CONFLICT (slug) DO UPDATE SET name = excluded.name, record = excluded.record`,
        [slug, name, JSON.stringify(record)],
      );
      await tx.query('DELETE FROM archive_aliases WHERE slug = $1', [slug]);
      await tx.query('INSERT INTO archive_aliases SELECT unnest($1::text[]), $2', [names, slug]);
      await this.audit.record(tx, caller, { action: 'archive.author', target: ['author', slug] });
    });
    return this.one(slug, true);
  }
}

function present(row: AuthorRow): ArchiveAuthor {
  return { ...row, aliases: (row.record?.['aliases'] as string[] | undefined) ?? [] };
}
