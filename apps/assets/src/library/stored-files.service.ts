import { Injectable } from '@nestjs/common';
import { type Caller, DomainError, type FileRequest } from '@playfield/contracts';
import { create as contentDisposition } from 'content-disposition';
import { DataSource } from 'typeorm';
import { blobKey } from '../blobs/blob-keys';
import type { StoredFile } from '../bytes/send-file';
import { noSuchAsset, viewableAsset } from './asset-rows';

/** What a browser shows without running anything. The rest it is told to save. */
const PASSIVE = /^(image\/(a?png|jpeg|gif|webp|avif|bmp)|audio\/.*|video\/.*)$/;
const PUBLIC_CACHING = 'public, max-age=300';

@Injectable()
export class StoredFilesService {
  constructor(private readonly db: DataSource) {}

  /** The gateway asks as the platform itself for one who has a signed link or a right in the catalog. */
  async find(id: string, request: FileRequest, caller: Caller): Promise<StoredFile> {
    const asset = await viewableAsset(this.db, id, caller);
    if (asset.deleted_at) throw noSuchAsset(id);
    const { part, name = asset.originalname, download } = request;
    const size = part === 'file' ? asset.filesize : asset.thumbnail_size;
    if (size === null) throw new DomainError('NOT_FOUND', 'This file has no thumbnail.');

    const type = part === 'file' ? asset.mimetype : 'image/webp';
    const saveAs = part === 'file' ? name : `${name.replace(/\.\w+$/, '')}.webp`;
    const isOpen = asset.public && caller.kind !== 'system';
    return {
      key: blobKey({ kind: asset.kind, id: asset.blob_id }, part),
      version: part === 'file' ? asset.sha256 : `${asset.sha256}-thumbnail`,
      size,
      type,
      headers: {
        'cache-control': isOpen ? PUBLIC_CACHING : 'private, no-cache',
        'content-disposition': contentDisposition(saveAs, {
          type: PASSIVE.test(type) && !download ? 'inline' : 'attachment',
          fallback: inAscii(saveAs),
        }),
      },
    };
  }
}

/** For clients such as `curl -OJ`, which do not read the encoded name. */
function inAscii(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]|["%/\\]/gu, '_');
}
