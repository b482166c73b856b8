import { Injectable } from '@nestjs/common';
import { afterCommit, firstRow, LOCK_KEY, rows } from '@playfield/database';
import { Clock, Every, Log, Settings } from '@playfield/service';
import { BACKUP_LOCK, Storage } from '@playfield/storage';
import { DataSource, type EntityManager } from 'typeorm';
import { blobFolder, type BlobRef } from './blob-keys';

const BATCH = 100;
const UNFINISHED_SECONDS = 7_200;
/** As long as the news that a revision uses an asset can take to arrive. */
const ORPHAN_SECONDS = 86_400;

/** SQL that is true of a row of `assets` that no revision needs. */
export const UNUSED =
  'NOT EXISTS (SELECT FROM asset_uses WHERE asset_id = assets.id AND NOT ended)';

/** Removes assets for good, and their bytes once no other asset shares them. */
@Injectable()
export class RemovalService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly settings: Settings,
    private readonly storage: Storage,
  ) {}

  /** Gives the ids of the rows of `assets` that met the condition. */
  async purgeWhere(tx: EntityManager, condition: string, values: unknown[]): Promise<string[]> {
    const gone = await rows<{ id: string; blob_id: string }>(
      tx,
      `DELETE FROM assets WHERE ${condition} RETURNING id, blob_id`,
      values,
    );
    if (gone.length > 0)
      await this.discardUnshared(
        tx,
        gone.map(({ blob_id }) => blob_id),
      );
    return gone.map(({ id }) => id);
  }

  async discardUnshared(tx: EntityManager, blobIds: string[]): Promise<void> {
    // An upload that is about to share a blob holds this lock, so the next statement sees it.
    await tx.query('SELECT FROM blobs WHERE id = ANY ($1) ORDER BY id FOR UPDATE', [blobIds]);
    const discarded = await rows<BlobRef>(
      tx,
      `UPDATE blobs SET state = 'discarded'
       WHERE id = ANY ($1) AND NOT EXISTS (SELECT FROM assets WHERE blob_id = blobs.id)
       RETURNING id, kind`,
      [blobIds],
    );
    afterCommit(tx, () => {
      this.removeBytes(discarded).catch((err: unknown) =>
        this.log.warn({ err }, 'Discarded bytes are left to the sweep'),
      );
    });
  }

  /** Takes what was deleted long enough ago, and what a dead replica or gateway left behind. */
  @Every(600)
  async sweepAssets(): Promise<boolean> {
    const { deletedAssetDays } = this.settings;
    const gone = await this.db.transaction((tx) =>
      this.purgeWhere(
        tx,
        `id IN (
           SELECT id FROM assets
           WHERE (deleted_at < $1 OR orphaned_at < $2 OR stored_at IS NULL AND created_at < $3)
             AND ${UNUSED}
           LIMIT ${BATCH} FOR UPDATE SKIP LOCKED
         )`,
        [deletedAssetDays * 86_400, ORPHAN_SECONDS, UNFINISHED_SECONDS].map((age) =>
          this.clock.after(-age),
        ),
      ),
    );
    return gone.length === BATCH;
  }

  /** Takes the bytes that could not be removed at once, as when storage was down. */
  @Every(60)
  async sweepBytes(): Promise<boolean> {
    const discarded = await rows<BlobRef>(
      this.db,
      `SELECT id, kind FROM blobs WHERE state = 'discarded' LIMIT ${BATCH}`,
    );
    return (await this.removeBytes(discarded)) && discarded.length === BATCH;
  }

  /** Gives false while a backup runs, which may have begun before these were discarded. */
  private async removeBytes(blobs: BlobRef[]): Promise<boolean> {
    const free = `SELECT true WHERE pg_try_advisory_xact_lock_shared(${LOCK_KEY})`;
    if (blobs.length === 0 || !(await firstRow(this.db, free, [BACKUP_LOCK]))) return false;
    for (const blob of blobs) {
      await this.storage.removeFolder(blobFolder(blob));
      await this.db.query('DELETE FROM blobs WHERE id = $1', [blob.id]);
    }
    return true;
  }
}
