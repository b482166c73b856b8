import { z } from 'zod';
import { line, nothing, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const ASSET_LIMITS = {
  fileBytes: 4 * 2 ** 30,
  assetsPerUser: 100_000,
  uploadsAtOnce: 32,
} as const;

export const assetId = z.uuid().toLowerCase();
export const sha256 = z
  .string()
  .toLowerCase()
  .regex(/^[\da-f]{64}$/, 'must be a SHA-256 in hexadecimal');

export const asset = z
  .object({
    id: assetId,
    user_id: userId.nullable(),
    asset_tag: z.string().nullable(),
    source: z.string().nullable(),
    source_uri: z.string().nullable(),
    originalname: z.string(),
    mimetype: z.string().describe('Read from the bytes'),
    filesize: z.int(),
    sha256: z.string(),
    width: z.int().nullable(),
    height: z.int().nullable(),
    public: z.boolean().describe('If not, its bytes take your token or a signed link'),
    path: z.string().describe('Where its bytes are served'),
    thumbnail_path: z.string().nullable(),
    duplicate_of: assetId
      .nullable()
      .describe('For its uploader: their first upload of the same bytes'),
    upload_ip: z.string().nullable().describe('For its uploader and moderators'),
    created_at: timestamp,
    updated_at: timestamp,
    deleted_at: timestamp.nullable(),
  })
  .meta({ id: 'Asset' });
export type Asset = z.output<typeof asset>;

export const assetAddress = z.object({ id: assetId });

/** What an uploader says of a file. */
export const assetLabels = z
  .object({
    public: z.boolean(),
    asset_tag: line(255).nullable().describe('A label of your own, to list by'),
    source: line(255).nullable().describe('Who or what it comes from'),
    source_uri: line(2_048).nullable().describe('Where it comes from. It is never fetched'),
  })
  .partial();

export const getAsset = operation('assets.get', {
  summary: 'Read what is known of your own asset, or of a public one',
  input: assetAddress,
  output: asset,
  errors: ['NOT_FOUND'],
});

export const listAssets = operation('assets.list', {
  summary: 'List your assets, the newest first',
  input: pageRequest.extend({
    sha256: sha256.optional(),
    asset_tag: line(255).optional(),
    deleted: z.boolean().default(false).describe('List those that can be restored instead'),
  }),
  output: page(asset),
});

export const updateAsset = operation('assets.update', {
  summary: 'Change the labels of your asset, or whether it is public',
  input: assetLabels.extend(assetAddress.shape),
  output: asset,
  errors: ['NOT_FOUND'],
});

export const deleteAsset = operation('assets.delete', {
  summary: 'Delete your asset, unless a revision uses it; it can be restored for a while',
  input: assetAddress,
  output: nothing,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const restoreAsset = operation('assets.restore', {
  summary: 'Bring back an asset that you deleted',
  input: assetAddress,
  output: asset,
  errors: ['NOT_FOUND'],
});

export const getQuota = operation('assets.getQuota', {
  summary: 'Tell how much you store, and how much you may',
  input: nothing,
  output: z.object({ assets: z.int(), used_bytes: z.int(), quota_bytes: z.int() }),
});

export const discardUpload = operation('assets.discard', {
  summary: 'Remove an upload for good, because the request that brought it failed',
  input: assetAddress,
  output: nothing,
});

const claimedAsset = asset
  .pick({ id: true, originalname: true, mimetype: true, filesize: true, sha256: true })
  .extend({ has_thumbnail: z.boolean() });
export type ClaimedAsset = z.output<typeof claimedAsset>;

export const claimAssets = operation('assets.claim', {
  summary: "Describe the caller's assets, and keep them for a revision that is about to be added",
  input: z.object({ ids: z.array(assetId).max(500) }),
  output: z.object({ items: z.array(claimedAsset) }),
  errors: ['NOT_FOUND'],
});
