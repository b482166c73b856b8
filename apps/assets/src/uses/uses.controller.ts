import { Controller } from '@nestjs/common';
import {
  claimAssets,
  type ClaimedAsset,
  discardUpload,
  DomainError,
  type Input,
  type Nothing,
  type Output,
  type Payload,
  revisionAdded,
  revisionWithdrawn,
  type UserCaller,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { RemovalService, UNUSED } from '../blobs/removal.service';

const CLAIM_SECONDS = 60;

type Use = Payload<typeof revisionAdded>;

/**
 * Keeps the assets that revisions need. A claim covers the moment until the catalog's event
 * arrives; if that comes later still, it restores what was deleted meanwhile.
 */
@Controller()
export class UsesController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly removal: RemovalService,
  ) {}

  @Handles(claimAssets)
  claim(
    { ids }: Input<typeof claimAssets>,
    caller: UserCaller,
  ): Promise<Output<typeof claimAssets>> {
    return this.db.transaction(async (tx) => {
      await lockAssets(tx, ids);
      const items = await rows<ClaimedAsset>(
        tx,
        `UPDATE assets a SET claimed_until = $3 FROM blobs b
         WHERE b.id = blob_id AND a.id = ANY ($1) AND user_id = $2
           AND stored_at IS NOT NULL AND deleted_at IS NULL
         RETURNING a.id, originalname, mimetype, filesize, sha256,
           thumbnail_size IS NOT NULL AS has_thumbnail`,
        [ids, caller.userId, this.clock.after(CLAIM_SECONDS)],
      );
      const missing = ids.find((id) => !items.some((item) => item.id === id));
      if (missing) throw new DomainError('NOT_FOUND', `You have no asset ${missing}.`);
      return { items };
    });
  }

  @Handles(discardUpload)
  async discard({ id }: Input<typeof discardUpload>, caller: UserCaller): Promise<Nothing> {
    await this.db.transaction((tx) =>
      this.removal.purgeWhere(tx, `id = $1 AND user_id = $2 AND ${UNUSED}`, [id, caller.userId]),
    );
    return {};
  }

  @Consumes(revisionAdded)
  async onAdded(use: Use, { tx }: Delivery): Promise<void> {
    await record(tx, use, false);
    await tx.query(
      `UPDATE assets SET claimed_until = NULL, orphaned_at = NULL, deleted_at = NULL
       WHERE id = ANY ($1) AND NOT ${UNUSED}`,
      [use.asset_ids],
    );
  }

  /** A private asset goes with the last revision that has it. A public one may be linked to. */
  @Consumes(revisionWithdrawn)
  async onWithdrawn(use: Use, { tx }: Delivery): Promise<void> {
    await record(tx, use, true);
    const freed = `id = ANY ($1) AND ${UNUSED}`;
    await this.removal.purgeWhere(tx, `${freed} AND user_id IS NULL`, [use.asset_ids]);
    await tx.query(
      `UPDATE assets SET claimed_until = NULL, orphaned_at = NULL,
         deleted_at = CASE WHEN public THEN deleted_at ELSE coalesce(deleted_at, $2) END
       WHERE ${freed}`,
      [use.asset_ids, this.clock.now()],
    );
  }
}

async function record(tx: EntityManager, use: Use, ended: boolean): Promise<void> {
  await lockAssets(tx, use.asset_ids);
  await tx.query(
    `INSERT INTO asset_uses SELECT id, $2, $3, $4 FROM assets WHERE id = ANY ($1)
     ON CONFLICT (asset_id, revision_id) DO UPDATE SET ended = asset_uses.ended OR $4`,
    [use.asset_ids, use.revision_id, use.content_id, ended],
  );
}

async function lockAssets(tx: EntityManager, ids: string[]): Promise<void> {
  await tx.query('SELECT FROM assets WHERE id = ANY ($1) ORDER BY id FOR NO KEY UPDATE', [ids]);
}
