import { type Asset, type Caller, DomainError, holds } from '@playfield/contracts';
import { firstRow, type Queryable } from '@playfield/database';
import type { BlobKind } from '../blobs/blob-keys';
import type { AssetRecord } from './asset.entity';

export interface AssetRow extends AssetRecord {
  readonly kind: BlobKind;
  readonly sha256: string;
  readonly width: number | null;
  readonly height: number | null;
  readonly thumbnail_size: number | null;
  readonly duplicate_of: string | null;
}

/** Whole uploads as `a`, with their blobs as `b`. Further conditions follow with AND. */
export const SELECT_ASSETS = `
  SELECT a.*, b.kind, b.sha256, b.width, b.height, b.thumbnail_size, (
    SELECT id FROM assets
    WHERE blob_id = a.blob_id AND user_id = a.user_id AND deleted_at IS NULL
      AND (stored_at, id) < (a.stored_at, a.id)
    ORDER BY stored_at, id LIMIT 1
  ) AS duplicate_of
  FROM assets a JOIN blobs b ON b.id = a.blob_id WHERE a.stored_at IS NOT NULL`;

/** What is not the caller's to see is not found, like what does not exist. */
export async function viewableAsset(db: Queryable, id: string, caller: Caller): Promise<AssetRow> {
  const asset = await firstRow<AssetRow>(db, `${SELECT_ASSETS} AND a.id = $1`, [id]);
  if (asset && (isInsider(asset, caller) || (asset.public && !asset.deleted_at))) return asset;
  throw noSuchAsset(id);
}

export function noSuchAsset(id: string): DomainError {
  return new DomainError('NOT_FOUND', `There is no asset ${id}.`);
}

export function isUploader({ user_id }: AssetRecord, caller: Caller): boolean {
  return caller.kind === 'user' && caller.userId === user_id;
}

export function isInsider(asset: AssetRecord, caller: Caller): boolean {
  return isUploader(asset, caller) || holds(caller, 'moderate') || caller.kind === 'system';
}

export function present(row: AssetRow, caller: Caller): Asset {
  return {
    id: row.id,
    user_id: row.user_id,
    asset_tag: row.asset_tag,
    source: row.source,
    source_uri: row.source_uri,
    originalname: row.originalname,
    mimetype: row.mimetype,
    filesize: row.filesize,
    sha256: row.sha256,
    width: row.width,
    height: row.height,
    public: row.public,
    path: `/v1/assets/${row.id}/file`,
    thumbnail_path: row.thumbnail_size === null ? null : `/v1/assets/${row.id}/thumbnail`,
    duplicate_of: isUploader(row, caller) ? row.duplicate_of : null,
    upload_ip: isInsider(row, caller) ? row.upload_ip : null,
    created_at: row.created_at.toISOString(),
    updated_at: row.updated_at.toISOString(),
    deleted_at: row.deleted_at?.toISOString() ?? null,
  };
}
