import { z } from 'zod';
import { assetId } from '../assets/assets';
import { jsonObject, line, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const ARCHIVE_LIMITS = { recordBytes: 400_000, textLength: 200_000, files: 500 } as const;

/** What the indexer finds in an upload. `UNKNOWN` is kept, but left out of public lists. */
export const INDEXED_TYPES = [
  'MAP',
  'MAP_PACK',
  'SKIN',
  'MODEL',
  'VOICE',
  'MUTATOR',
  'ANNOUNCER',
  'UNKNOWN',
] as const;
/** What people write by hand: a YAML file, a Markdown text, and the files beside them. */
export const CURATED_TYPES = ['GAMETYPE', 'DOCUMENT', 'MANAGED'] as const;

export const archiveType = z.enum([...INDEXED_TYPES, ...CURATED_TYPES]);
export type ArchiveType = z.output<typeof archiveType>;

export const sha1 = z
  .string()
  .toLowerCase()
  .regex(/^[\da-f]{40}$/, 'must be a SHA-1 in hexadecimal');

/** The YAML record, with its own field names. Keys that we do not know are kept, in their order. */
export const archiveRecord = jsonObject(ARCHIVE_LIMITS.recordBytes);
export type ArchiveRecord = z.output<typeof archiveRecord>;

export const archiveEntry = z
  .object({
    hash: z.string().describe("The file's SHA-1; for a curated entry, that of its `path`"),
    content_id: serialId.describe('Its id in the catalog, for votes, comments and reports'),
    type: archiveType,
    also_types: z.array(archiveType).describe('What else it holds, such as the voice of a skin'),
    game: z.string(),
    name: z.string(),
    letter: z.string().describe('What it is filed under: `A` to `Z`, or `0`'),
    gametype: z.string().nullable(),
    author: z.string().describe('With aliases rolled up'),
    author_slug: z.string(),
    release_date: z.string().nullable(),
    variation_of: z.string().nullable().describe('The hash of the newest release of the same'),
    path: z.string().describe('Where its YAML file lies in a data repository'),
    record: z.record(z.string(), z.unknown()),
    files: z
      .array(
        z.object({
          path: z.string(),
          role: z.enum(['file', 'image']),
          size: z.int(),
          sha256: z.string(),
          download_path: z.string(),
          thumbnail_path: z.string().nullable(),
        }),
      )
      .describe('The bytes that this platform holds. An imported record may have none'),
    mirrors: z
      .array(z.object({ name: z.string(), url: z.string() }))
      .describe("The record's HTTP download links that are not marked as missing"),
    images: z
      .array(z.object({ name: z.string(), url: z.string() }))
      .describe("The record's pictures that lie on other hosts"),
    has_text: z.boolean().describe('Whether reading it by its hash gives Markdown'),
    version: serialId.describe('Rises with every change'),
    updated_at: timestamp,
  })
  .meta({ id: 'ArchiveEntry' });
export type ArchiveEntry = z.output<typeof archiveEntry>;

export const archiveEntryDetail = archiveEntry
  .extend({
    text: z.string().nullable().describe('Markdown'),
    html: z.string().nullable().describe('The text, rendered with no markup of its own'),
  })
  .meta({ id: 'ArchiveEntryDetail' });
export type ArchiveEntryDetail = z.output<typeof archiveEntryDetail>;

export const archiveFilter = z.object({
  game: line(255).optional(),
  type: z.array(archiveType).max(archiveType.options.length).default([]).describe('Any of these'),
  gametype: line(255).optional(),
  author: line(255).optional().describe('A name, an alias or a slug'),
  letter: z.string().length(1).toUpperCase().optional(),
  name: line(255).optional().describe('A part of the name'),
  variation_of: sha1.optional(),
  hidden: z
    .boolean()
    .default(false)
    .describe('Also what the caller may see but the public may not find'),
});
export type ArchiveFilter = z.output<typeof archiveFilter>;

export const listArchive = operation('catalog.listArchive', {
  summary: "Browse the archive's entries: indexed files, gametypes, documents and managed files",
  input: pageRequest.extend(archiveFilter.shape).extend({
    sort: z.enum(['name', 'newest']).default('name'),
  }),
  output: page(archiveEntry),
});

export const getArchiveEntry = operation('catalog.getArchiveEntry', {
  summary: 'Read an entry of the archive, with its text',
  input: z.object({ hash: sha1 }),
  output: archiveEntryDetail,
  errors: ['NOT_FOUND'],
});

export const archiveShelf = z
  .object({
    game: z.string(),
    type: archiveType,
    gametype: z.string().nullable(),
    count: z.int(),
    bytes: z.int(),
  })
  .meta({ id: 'ArchiveShelf' });
export type ArchiveShelf = z.output<typeof archiveShelf>;

export const summarizeArchive = operation('catalog.summarizeArchive', {
  summary: "Count the archive's entries by game, type and gametype; the 2,000 largest groups",
  input: archiveFilter.pick({ hidden: true, author: true }),
  output: z.object({ items: z.array(archiveShelf), next_cursor: z.null() }),
});

const entryContents = z.object({
  hash: sha1,
  type: archiveType,
  record: archiveRecord,
  files: z
    .array(
      z.object({
        asset_id: assetId,
        path: z.string().max(1_000),
        role: z.enum(['file', 'image']).default('file'),
      }),
    )
    .max(ARCHIVE_LIMITS.files)
    .default([])
    .describe('Your uploads, to join its files or replace those of the same path'),
});

export const saveArchiveEntry = operation('catalog.saveArchiveEntry', {
  summary: 'Add or replace an entry of the archive, as a curator',
  input: entryContents.extend({
    path: z.string().max(1_000).optional().describe('Of a curated entry, which must have one'),
    text: z.string().max(ARCHIVE_LIMITS.textLength).optional().describe('Left out, it stays'),
    link_variations: z.boolean().default(false),
    version: z.int().min(0).optional().describe('The one that you read, or 0 for none'),
  }),
  output: archiveEntryDetail,
  errors: ['NOT_FOUND', 'STALE_VERSION'],
  deadlineMs: 15_000,
});

export const checkInUpload = operation('catalog.checkInUpload', {
  summary: "Add what was found in a user's upload to the archive, unless its hash is known",
  input: entryContents,
  output: z.object({ holds_files: z.boolean().describe('Whether the entry has these assets') }),
  errors: ['NOT_FOUND'],
  deadlineMs: 15_000,
});
