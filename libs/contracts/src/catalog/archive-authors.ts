import { z } from 'zod';
import { jsonObject, line } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const MAX_ALIASES = 500;

/** The keys of `author.yml` that the platform reads. */
export const authorFields = z.object({
  name: line(255),
  aliases: z.array(line(255)).max(MAX_ALIASES).nullish(),
  deleted: z.boolean().nullish(),
});

export const archiveAuthor = z
  .object({
    slug: z.string(),
    name: z.string(),
    aliases: z.array(z.string()),
    count: z.int().describe('Public entries under the name or an alias'),
    record: z
      .record(z.string(), z.unknown())
      .nullable()
      .describe('`author.yml`; null for a name that only entries give'),
  })
  .meta({ id: 'ArchiveAuthor' });
export type ArchiveAuthor = z.output<typeof archiveAuthor>;

export const listArchiveAuthors = operation('catalog.listArchiveAuthors', {
  summary: "List the archive's authors by name, with aliases rolled up",
  input: pageRequest.extend({
    name: line(255).optional().describe('A part of the name or of an alias'),
    recorded: z.boolean().default(false).describe('Only those with a record, even a deleted one'),
  }),
  output: page(archiveAuthor),
});

export const getArchiveAuthor = operation('catalog.getArchiveAuthor', {
  summary: 'Read an author of the archive by slug, name or alias',
  input: z.object({ author: line(255) }),
  output: archiveAuthor,
  errors: ['NOT_FOUND'],
});

export const saveArchiveAuthor = operation('catalog.saveArchiveAuthor', {
  summary: "Add or replace an author's record, as a curator",
  input: z.object({ record: jsonObject(100_000) }),
  output: archiveAuthor,
  errors: ['CONFLICT'],
});
