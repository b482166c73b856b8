import { z } from 'zod';
import { assetId } from '../assets/assets';
import { event } from '../core/event';
import { line, nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { contentAddress } from './contents';

export const REVISION_LIMITS = { revisions: 10_000, files: 1_000, dependencies: 200 } as const;

/** Files of these sub-types are for whoever sees the content, owner or not. */
export const SHOWCASE_TYPE_NAMES = ['preview', 'icon'] as const;

export const assetType = z.enum([
  'image',
  'texture',
  'texture3d',
  'mesh',
  'animation',
  'gameobject',
  'world',
  'character',
  'sound',
  'file',
]);

export const reviewStatus = z.enum(['pending', 'forwarded', 'approved', 'rejected']);
export type ReviewStatus = z.output<typeof reviewStatus>;

export const dependency = z
  .object({
    content_id: serialId,
    range: z.string().trim().max(100).default('*').describe('Of versions, such as `^1.2.0`'),
  })
  .meta({ id: 'Dependency' });
export type Dependency = z.output<typeof dependency>;

export const revisionFile = z
  .object({
    id: serialId,
    index: z.int(),
    asset_id: assetId.nullable().describe('Null unless the caller may have the file'),
    type: z.enum([...assetType.options, 'build']),
    type_name: z.string().nullable(),
    path: z.string().describe('Its name within the revision'),
    mimetype: z.string(),
    filesize: z.int(),
    sha256: z.string(),
    download_path: z.string(),
    thumbnail_path: z.string().nullable(),
    removed: z.boolean().describe('Whether a moderator had its bytes deleted'),
  })
  .meta({ id: 'RevisionFile' });
export type RevisionFile = z.output<typeof revisionFile>;

export const revision = z
  .object({
    id: serialId,
    content_id: serialId,
    number: serialId.describe('Counts from 1 within its content'),
    version: z.string(),
    notes: z.string(),
    user_id: userId,
    review: reviewStatus,
    released: z.boolean().describe('False while it is held for review, and once it is rejected'),
    downloadable: z.boolean().describe('Whether the caller gets more than its previews and icons'),
    assets: z.array(revisionFile),
    dependencies: z.array(z.object({ content_id: serialId, range: z.string() })),
    created_at: timestamp,
    updated_at: timestamp.describe('When it was last reviewed; nothing else of it changes'),
  })
  .meta({ id: 'Revision' });
export type Revision = z.output<typeof revision>;

export const revisionAddress = contentAddress.extend({ number: serialId });
export const fileAddress = revisionAddress.extend({
  index: z.int().min(0).max(REVISION_LIMITS.files),
});

export const addRevision = operation('catalog.addRevision', {
  summary: 'Add a revision: files that you uploaded or that an earlier revision has, in order',
  input: contentAddress.extend({
    version: line(100).optional().describe('A semantic version; by default the next major one'),
    notes: z.string().trim().max(10_000).default(''),
    assets: z
      .array(
        z.object({
          asset_id: assetId,
          type: assetType.default('file'),
          type_name: line(100).toLowerCase().nullish().describe('Such as `preview` or `icon`'),
          path: z.string().max(1_000).optional().describe('By default its uploaded name'),
        }),
      )
      .max(REVISION_LIMITS.files)
      .default([]),
    dependencies: z.array(dependency).max(REVISION_LIMITS.dependencies).default([]),
  }),
  output: revision,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: 15_000,
});

export const listRevisions = operation('catalog.listRevisions', {
  summary: 'List the revisions of content, the newest first',
  input: pageRequest.extend(contentAddress.shape),
  output: page(revision),
  errors: ['NOT_FOUND'],
});

export const getRevision = operation('catalog.getRevision', {
  summary: 'Read a revision',
  input: revisionAddress,
  output: revision,
  errors: ['NOT_FOUND'],
});

export const findRevisions = operation('catalog.findRevisions', {
  summary: 'Read revisions by their ids, in that order; what the caller may not see is left out',
  input: z.object({ ids: z.array(serialId).max(1_000), cursor: pageRequest.shape.cursor }),
  output: page(revision),
});

export const withdrawRevision = operation('catalog.withdrawRevision', {
  summary: 'Withdraw a revision and free its files; its number and version are never used again',
  input: revisionAddress,
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const locateFile = operation('catalog.locateFile', {
  summary: 'Tell which asset holds a file of a revision, if the caller may have it',
  input: fileAddress.extend({ counts: z.boolean().describe('Whether this is a download') }),
  output: z.object({ asset_id: assetId, name: z.string(), has_thumbnail: z.boolean() }),
  errors: ['NOT_FOUND', 'PURCHASE_REQUIRED'],
});

const revisionFiles = z.object({
  content_id: serialId,
  revision_id: serialId,
  asset_ids: z.array(assetId),
});

export const revisionAdded = event('catalog.revision_added', {
  summary: 'A revision was added, and needs its assets from now on',
  payload: revisionFiles,
});

export const revisionWithdrawn = event('catalog.revision_withdrawn', {
  summary: 'A revision was withdrawn, or went with its content',
  payload: revisionFiles,
});
