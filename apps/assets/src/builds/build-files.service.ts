import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import { DomainError } from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import {
  type ContentEncoding,
  ENTRY_PAGE,
  foldPath,
  UNITY_HEAD_BYTES,
  UNITY_SUFFIX,
  unityEncoding,
} from '@playfield/formats';
import { Storage } from '@playfield/storage';
import { lookup } from 'mime-types';
import { DataSource } from 'typeorm';
import { blobKey } from '../blobs/blob-keys';
import type { StoredFile } from '../bytes/send-file';

interface FileRow {
  readonly blob_id: string;
  readonly number: number;
  readonly size: number;
}

@Injectable()
export class BuildFilesService {
  constructor(
    private readonly db: DataSource,
    private readonly storage: Storage,
  ) {}

  /** Finds a file by a link to it. An exact match wins over one in another letter case. */
  async find(assetId: string, link: string): Promise<StoredFile> {
    const path = link === '' || link.endsWith('/') ? link + ENTRY_PAGE : link;
    const file = await firstRow<FileRow>(
      this.db,
      `SELECT blob_id, number, size FROM assets JOIN build_files USING (blob_id)
       WHERE id = $1 AND folded_path = $2
       ORDER BY path = $3 DESC, number LIMIT 1`,
      [assetId, foldPath(path), path],
    );
    if (!file) throw new DomainError('NOT_FOUND', `This version has no file "${path}".`);
    const key = blobKey({ kind: 'build', id: file.blob_id }, file.number);
    const stored = { key, version: `${assetId}-${file.number}`, size: file.size };
    // Godot's loaders inflate their own `.gz` files, and break if the browser has done it for them.
    if (!UNITY_SUFFIX.test(path) || !(await this.isBesideUnityLoader(file, path)))
      return { ...stored, type: typeOf(path) };

    const encoding = await this.encodingOf(key, file, path);
    const headers = encoding && { 'content-encoding': encoding };
    return { ...stored, type: typeOf(path.replace(UNITY_SUFFIX, '')), headers };
  }

  private async isBesideUnityLoader({ blob_id }: FileRow, path: string): Promise<boolean> {
    const loader = await firstRow(
      this.db,
      `SELECT true FROM build_files WHERE blob_id = $1 AND starts_with(folded_path, $2)
         AND substr(folded_path, length($2) + 1) ~ '^[^/]*[.]loader[.]js$' LIMIT 1`,
      [blob_id, foldPath(path.slice(0, path.lastIndexOf('/') + 1))],
    );
    return loader !== undefined;
  }

  private async encodingOf(
    key: string,
    { size }: FileRow,
    path: string,
  ): Promise<ContentEncoding | undefined> {
    if (size === 0) return undefined;
    const head = { start: 0, end: Math.min(size, UNITY_HEAD_BYTES) - 1 };
    return unityEncoding(path, await buffer(await this.storage.get(key, head)));
  }
}

/** No charset is added: it would override the one that a page declares for itself. */
function typeOf(path: string): string {
  return lookup(path) || 'application/octet-stream';
}
