import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { ASSET_LIMITS, DomainError, hasCode, type UserCaller } from '@playfield/contracts';
import { firstRow, lock, transactionWithRetry } from '@playfield/database';
import { Clock } from '@playfield/service';
import { Storage } from '@playfield/storage';
import { DataSource, type EntityManager } from 'typeorm';
import { blobFolder, blobKey, type BlobKind, type BlobRef } from '../blobs/blob-keys';
import { RemovalService } from '../blobs/removal.service';
import { Spool, type SpooledFile } from '../bytes/spool';
import { AssetRecord } from '../library/asset.entity';
import { checkFits, QuotasService } from './quotas.service';

export interface Arrival {
  readonly kind: BlobKind;
  readonly upload: SpooledFile;
  readonly fields: Pick<AssetRecord, 'originalname' | 'mimetype' | 'charged_bytes'> &
    Partial<AssetRecord>;
  /** Stores and records what is made from the upload: a thumbnail, or unpacked files. */
  readonly addDerived: (blob: BlobRef) => Promise<void>;
}

/** The way in for every upload: through the disk and the quota, to one stored copy of its bytes. */
@Injectable()
export class IntakeService {
  private readonly running = new Map<string, number>();

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly quotas: QuotasService,
    private readonly removal: RemovalService,
    private readonly spool: Spool,
    private readonly storage: Storage,
  ) {}

  /** Keeps an upload on disk while it is inspected. It is cut off as soon as it cannot fit. */
  async hold<Result>(
    bytes: Readable,
    { userId }: UserCaller,
    use: (upload: SpooledFile) => Promise<Result>,
  ): Promise<Result> {
    try {
      if (this.countRunning(userId, 1) > ASSET_LIMITS.uploadsAtOnce) {
        const message = `You may run ${ASSET_LIMITS.uploadsAtOnce} uploads at once. Wait for one to end.`;
        throw new DomainError('RATE_LIMITED', message);
      }
      const quota = await this.quotas.of(this.db, userId);
      return await this.spool.hold(bytes, (size) => checkFits(quota, size), use);
    } finally {
      this.countRunning(userId, -1);
    }
  }

  /**
   * Gives the new asset's id. Even bytes that are stored already are stored again, and only then
   * dropped for the older copy: a faster answer would tell that someone else has the file.
   */
  async store(arrival: Arrival, caller: UserCaller): Promise<string> {
    const { kind, upload, addDerived } = arrival;
    const blob = { id: randomUUID(), kind };
    const id = randomUUID();
    await transactionWithRetry(this.db, (tx) => this.begin(tx, id, blob, arrival, caller));
    try {
      await addDerived(blob);
      await this.storage.put(blobKey(blob, 'file'), createReadStream(upload.path), upload.size);
      await transactionWithRetry(this.db, (tx) => this.finish(tx, id, blob, upload.sha256));
      return id;
    } catch (error) {
      await this.abandon(id, blob, error).catch(() => undefined);
      throw error;
    }
  }

  private async begin(
    tx: EntityManager,
    id: string,
    blob: BlobRef,
    { upload, fields }: Arrival,
    { userId, ip }: UserCaller,
  ): Promise<void> {
    const block = 'SELECT true FROM blocked_uploads WHERE user_id = $1 AND sha256 = $2';
    if (await firstRow(tx, block, [userId, upload.sha256])) throw removedByModerator();
    await this.quotas.reserve(tx, userId, fields.charged_bytes);
    await tx.query('INSERT INTO blobs (id, kind, sha256) VALUES ($1, $2, $3)', [
      blob.id,
      blob.kind,
      upload.sha256,
    ]);
    await tx.insert(AssetRecord, {
      ...fields,
      id,
      blob_id: blob.id,
      user_id: userId,
      filesize: upload.size,
      upload_ip: ip ?? null,
    });
  }

  private async finish(tx: EntityManager, id: string, blob: BlobRef, hash: string): Promise<void> {
    await lock(tx, `bytes:${hash}`);
    const older = await firstRow<{ id: string }>(
      tx,
      `SELECT id FROM blobs WHERE sha256 = $1 AND kind = $2 AND state = 'stored' FOR SHARE`,
      [hash, blob.kind],
    );
    const changes = { blob_id: older?.id ?? blob.id, stored_at: this.clock.now() };
    if (!(await tx.update(AssetRecord, id, changes)).affected) throw removedByModerator();
    if (older) await this.removal.discardUnshared(tx, [blob.id]);
    else await tx.query(`UPDATE blobs SET state = 'stored' WHERE id = $1`, [blob.id]);
  }

  private async abandon(id: string, blob: BlobRef, cause: unknown): Promise<void> {
    await this.db.transaction((tx) => this.removal.purgeWhere(tx, 'id = $1', [id]));
    // After a failure of storage, asking it again would only double the wait. The sweep follows.
    if (hasCode(cause, 'UNAVAILABLE')) return;
    // A takedown may have cleared the blob, row and all, before its last bytes landed.
    const shared = `SELECT true FROM blobs WHERE id = $1 AND state = 'stored'`;
    if (!(await firstRow(this.db, shared, [blob.id])))
      await this.storage.removeFolder(blobFolder(blob));
  }

  private countRunning(userId: string, change: number): number {
    const count = (this.running.get(userId) ?? 0) + change;
    if (count > 0) this.running.set(userId, count);
    else this.running.delete(userId);
    return count;
  }
}

function removedByModerator(): DomainError {
  return new DomainError(
    'FORBIDDEN',
    'A moderator removed this file, so it cannot be uploaded again.',
  );
}
