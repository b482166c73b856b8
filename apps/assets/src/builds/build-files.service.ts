import { Injectable } from '@nestjs/common';
import { DomainError } from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { ENTRY_PAGE, foldPath } from '@playfield/formats';
import { lookup } from 'mime-types';
import { DataSource } from 'typeorm';
import { blobKey } from '../blobs/blob-keys';
import type { StoredFile } from '../bytes/send-file';

@Injectable()
export class BuildFilesService {
  constructor(private readonly db: DataSource) {}

  /** Finds a file by a link to it. An exact match wins over one in another letter case. */
  async find(assetId: string, link: string): Promise<StoredFile> {
    const path = link === '' || link.endsWith('/') ? link + ENTRY_PAGE : link;
    const file = await firstRow<{ blob_id: string; number: number; size: number }>(
      this.db,
      `SELECT blob_id, number, size FROM assets JOIN build_files USING (blob_id)
       WHERE id = $1 AND folded_path = $2
       ORDER BY path = $3 DESC, number LIMIT 1`,
      [assetId, foldPath(path), path],
    );
    if (!file) throw new DomainError('NOT_FOUND', `This version has no file "${path}".`);
    // No charset is added: it would override the one that a page declares for itself.
    const type = lookup(path) || 'application/octet-stream';
    const key = blobKey({ kind: 'build', id: file.blob_id }, file.number);
    return { key, version: `${assetId}-${file.number}`, size: file.size, type };
  }
}
