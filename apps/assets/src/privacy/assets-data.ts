import { Injectable } from '@nestjs/common';
import { Clock, type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { RemovalService, UNUSED } from '../blobs/removal.service';

@Injectable()
export class AssetsData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(
    private readonly clock: Clock,
    db: DataSource,
    private readonly removal: RemovalService,
  ) {
    this.sections = {
      uploads: sqlSection(
        db,
        `SELECT id, user_id, asset_tag, source, source_uri, originalname, mimetype, filesize,
           upload_ip, public, created_at, updated_at, deleted_at
         FROM assets WHERE user_id = $1 ORDER BY created_at, id`,
      ),
      archive_uploads: sqlSection(
        db,
        `SELECT id, filename, state, hash, error, created_at
         FROM archive_jobs WHERE user_id = $1 ORDER BY created_at, id`,
      ),
      blocked_uploads: sqlSection(
        db,
        'SELECT created_at FROM blocked_uploads WHERE user_id = $1 ORDER BY sha256',
      ),
    };
  }

  /** The files of a revision stay as long as it does. Who sent them, and from where, goes. */
  async erase(userId: string, tx: EntityManager): Promise<void> {
    const values = [userId, this.clock.now()];
    await this.removal.purgeWhere(
      tx,
      `user_id = $1 AND ${UNUSED} AND coalesce(claimed_until < $2, true)`,
      values,
    );
    await tx.query(
      `UPDATE assets SET user_id = NULL, upload_ip = NULL, originalname = 'upload', public = false,
         asset_tag = NULL, source = NULL, source_uri = NULL,
         orphaned_at = CASE WHEN ${UNUSED} THEN $2::timestamptz END
       WHERE user_id = $1`,
      values,
    );
    await tx.query('DELETE FROM archive_jobs WHERE user_id = $1', [userId]);
    await tx.query('DELETE FROM blocked_uploads WHERE user_id = $1', [userId]);
  }
}
