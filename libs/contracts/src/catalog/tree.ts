import { z } from 'zod';
import { assetId } from '../assets/assets';
import { event } from '../core/event';
import { line, nothing, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const TREE_LIMITS = {
  nameBytes: 255,
  pathBytes: 1_000,
  depth: 32,
  linkHops: 16,
  indexBytes: 450_000,
  sectionLength: 50_000,
} as const;

/** Slashes at its ends do not count, and accents are joined to their letters. */
export const treePath = z
  .string()
  .max(4_096)
  .overwrite((path) => path.normalize().split('/').filter(Boolean).join('/'))
  .describe('From the top of the tree, which is the empty path');

export const treeKind = z.enum(['directory', 'file', 'link', 'missing', 'redirect']);
export type TreeKind = z.output<typeof treeKind>;

export type TreeMetadata = Record<string, string[]>;

export const treeEntry = z
  .object({
    path: z.string(),
    name: z.string(),
    kind: treeKind.describe('`missing` is a name in an Index that has no file'),
    size: z.int().nullable(),
    md5: z.string().nullable(),
    sha256: z.string().nullable(),
    sha512: z.string().nullable(),
    asset_id: assetId.nullable(),
    modified_at: timestamp.nullable().describe('Of a directory: that of its newest file'),
    counts: z.object({ files: z.int(), directories: z.int() }).nullable(),
    link: z
      .object({
        target: z.string().describe('Relative, as a symbolic link holds it'),
        path: z.string().describe('Where it ends'),
        kind: z.enum(['directory', 'file']),
      })
      .nullable(),
    linked_from: z.array(z.string()).describe('The first 100 links to it'),
    description: z.string().describe('Markdown'),
    parent_descriptions: z
      .array(z.object({ directory: z.string(), description: z.string() }))
      .describe('What the Index files above it say'),
    metadata: z.record(z.string(), z.array(z.string())).describe('From every Index that names it'),
    own_metadata: z.record(z.string(), z.array(z.string())).describe('From its own section'),
    browsable: z.boolean().describe('Whether its members can be listed and opened'),
  })
  .meta({ id: 'TreeEntry' });
export type TreeEntry = z.output<typeof treeEntry>;

export const treeAddress = z.object({ path: treePath.default('') });

export const treeLookup = z
  .object({
    entry: treeEntry,
    moved: z.boolean().describe('Whether the path led through a redirect'),
    index: z.string().nullable().describe("A directory's Index file"),
    index_sha256: z.string().describe('Of its text, which is empty if there is none'),
    index_modified_at: timestamp.nullable(),
  })
  .meta({ id: 'TreeLookup' });
export type TreeLookup = z.output<typeof treeLookup>;

export const getTreeEntry = operation('catalog.getTreeEntry', {
  summary: 'Read the file or directory that a path leads to, through links and redirects',
  input: treeAddress,
  output: treeLookup,
  errors: ['NOT_FOUND'],
});

const entriesPerPage = z.int().min(1).max(1_000).default(100);

export const listTree = operation('catalog.listTree', {
  summary: 'List the file tree by directory and name, or find entries in it',
  input: pageRequest.extend({
    limit: entriesPerPage,
    directory: treePath.optional().describe('Only what lies directly in it'),
    mentioned_in: treePath
      .optional()
      .describe("Only deeper entries that this directory's Index names"),
    kind: z.array(treeKind).max(5).default([]).describe('By default, all but redirects'),
    name: line(255).optional().describe('A part of the name'),
    key: line(255).toLowerCase().optional().describe('Only entries with this key of metadata'),
    value: line(1_000).optional().describe('Only entries with this value of metadata'),
  }),
  output: page(treeEntry),
});

/** So many of the longest paths fit one message. */
export const DIRECTORIES_PER_CALL = 400;

const inDirectories = z.object({
  directories: z.array(treePath).max(DIRECTORIES_PER_CALL),
  cursor: z.string().optional(),
});

export const listTreeFiles = operation('catalog.listTreeFiles', {
  summary: 'List all but the directories and redirects that lie in several directories',
  input: inDirectories.extend({ limit: entriesPerPage }),
  output: page(treeEntry),
});

const treeIndex = z.object({ path: z.string(), index: z.string() });
export type TreeIndex = z.output<typeof treeIndex>;

export const listTreeIndexes = operation('catalog.listTreeIndexes', {
  summary: 'Read the Index files of several directories, in the order given',
  input: inDirectories,
  output: page(treeIndex),
});

export const treeUpload = z
  .object({
    entry: treeEntry,
    changed: z.boolean().describe('False if the path had these bytes already'),
    replaced: z.string().nullable().describe('Where the file that was there is now kept'),
  })
  .meta({ id: 'TreeUpload' });
export type TreeUpload = z.output<typeof treeUpload>;

export const treeFilePlace = z.object({
  path: treePath,
  modified_at: z.iso.datetime({ offset: true }).optional().describe('By default, now'),
});

export const putTreeFile = operation('catalog.putTreeFile', {
  summary: "Put the caller's upload at a path, keeping what was there under old/",
  input: treeFilePlace.extend({ asset_id: assetId, md5: z.string(), sha512: z.string() }),
  output: treeUpload,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: 30_000,
});

export const saveTreeDirectory = operation('catalog.saveTreeDirectory', {
  summary: 'Make a directory of the file tree, or replace its Index file',
  input: treeFilePlace.extend({
    index: z.string().max(TREE_LIMITS.indexBytes).optional().describe('Left out, it stays'),
    previous_index: z.string().max(255).optional().describe('The `index_sha256` that you read'),
  }),
  output: treeEntry,
  errors: ['CONFLICT', 'STALE_VERSION'],
  deadlineMs: 30_000,
});

export const describeTreeEntry = operation('catalog.describeTreeEntry', {
  summary: "Rewrite an entry's section in its Index file",
  input: z.object({
    path: treePath,
    description: z.string().max(TREE_LIMITS.sectionLength).default(''),
    metadata: z
      .record(
        z.string().regex(/^[\w-]{1,100}$/, 'must be letters, digits, _ and -'),
        z.array(line(1_000)).max(1_000),
      )
      .default({}),
  }),
  output: treeEntry,
  errors: ['NOT_FOUND'],
  deadlineMs: 30_000,
});

export const linkTreeEntry = operation('catalog.linkTreeEntry', {
  summary: 'Make a symbolic link to a file or directory of the tree, or point one elsewhere',
  input: z.object({
    path: treePath,
    target: z.string().min(1).max(4_096).describe('Relative to its directory, or with / in front'),
    redirect: z.boolean().default(false).describe('Make it unlisted and permanent, as a move does'),
  }),
  output: treeEntry,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: 30_000,
});

export const moveTreeEntry = operation('catalog.moveTreeEntry', {
  summary: 'Move a file, link or directory with its descriptions; its old path redirects for good',
  input: z.object({ path: treePath, to: treePath }),
  output: treeEntry,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: 60_000,
});

export const removeTreeEntry = operation('catalog.removeTreeEntry', {
  summary: 'Remove a link, an empty directory, or a file that must not be kept',
  input: z.object({ path: treePath, reason: line(500).describe('For the audit log') }),
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: 30_000,
});

export const treeFileAdded = event('catalog.tree_file_added', {
  summary: 'An upload became a file of the tree',
  payload: z.object({ asset_id: assetId }),
});

export const treeFileRemoved = event('catalog.tree_file_removed', {
  summary: 'A curator removed a file from the tree',
  payload: z.object({ asset_id: assetId }),
});
