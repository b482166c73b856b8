import { Injectable } from '@nestjs/common';
import { ASSET_LIMITS, DomainError, type getQuota, type Output } from '@playfield/contracts';
import { lock, onlyRow, type Queryable } from '@playfield/database';
import { Settings } from '@playfield/service';
import type { EntityManager } from 'typeorm';
import { RemovalService } from '../blobs/removal.service';

export type Quota = Output<typeof getQuota>;

/** Every upload counts in full, shared or not: a discount would tell that someone else has it. */
@Injectable()
export class QuotasService {
  constructor(
    private readonly removal: RemovalService,
    private readonly settings: Settings,
  ) {}

  async of(db: Queryable, userId: string): Promise<Quota> {
    const usage = await onlyRow<Omit<Quota, 'quota_bytes'>>(
      db,
      `SELECT count(*) AS assets, coalesce(sum(charged_bytes), 0)::bigint AS used_bytes
       FROM assets WHERE user_id = $1 AND deleted_at IS NULL`,
      [userId],
    );
    return { ...usage, quota_bytes: this.settings.quotaMib * 2 ** 20 };
  }

  /**
   * Makes room for one more asset, which must be inserted in the same transaction. Deleted assets
   * are kept only while they fit too, so restoring one never goes over the quota.
   */
  async reserve(tx: EntityManager, userId: string, bytes: number): Promise<void> {
    await lock(tx, `quota:${userId}`);
    // This holds back a restore, which would otherwise slip between the sum and the purge.
    await tx.query(
      'SELECT FROM assets WHERE user_id = $1 AND deleted_at IS NOT NULL ORDER BY id FOR UPDATE',
      [userId],
    );
    const quota = await this.of(tx, userId);
    checkFits(quota, bytes);
    await this.removal.purgeWhere(
      tx,
      `id IN (
         SELECT id FROM (
           SELECT id, sum(charged_bytes) OVER latest AS bytes, count(*) OVER latest AS count
           FROM assets WHERE user_id = $1 AND deleted_at IS NOT NULL
           WINDOW latest AS (ORDER BY deleted_at DESC, id)
         ) kept WHERE bytes > $2 OR count >= $3
       )`,
      [
        userId,
        quota.quota_bytes - quota.used_bytes - bytes,
        ASSET_LIMITS.assetsPerUser - quota.assets,
      ],
    );
  }
}

export function checkFits(quota: Quota, bytes: number): void {
  const { assets, used_bytes, quota_bytes } = quota;
  const hasPlace = assets < ASSET_LIMITS.assetsPerUser;
  if (hasPlace && used_bytes + bytes <= quota_bytes) return;
  const cause = hasPlace
    ? `This does not fit your quota: you use ${inMib(used_bytes)} of ${inMib(quota_bytes)} MiB.`
    : `You have ${assets} assets, which is the most.`;
  throw new DomainError(
    'QUOTA_EXCEEDED',
    `${cause} Delete assets or withdraw old revisions.`,
    quota,
  );
}

function inMib(bytes: number): number {
  return Math.round((10 * bytes) / 2 ** 20) / 10;
}
