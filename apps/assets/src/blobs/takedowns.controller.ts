import { Controller } from '@nestjs/common';
import {
  assetsTakenDown,
  type Caller,
  type Input,
  type Nothing,
  type Payload,
  takeDownAsset,
  takedownOrdered,
  type UserCaller,
} from '@playfield/contracts';
import { Consumes, type Delivery, Handles, Outbox } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { viewableAsset } from '../library/asset-rows';
import { RemovalService } from './removal.service';

const IDS_PER_EVENT = 10_000;
const ORDERED =
  'SELECT user_id, sha256 FROM assets JOIN blobs ON blobs.id = blob_id WHERE assets.id = ANY ($1)';

/**
 * Carries out moderators' orders. Other users' uploads of the same bytes stay: or else anyone
 * could destroy a file by publishing a copy in a work that breaks the rules.
 */
@Controller()
export class TakedownsController {
  constructor(
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
    private readonly removal: RemovalService,
  ) {}

  @Handles(takeDownAsset)
  async takeDown(
    { id, reason }: Input<typeof takeDownAsset>,
    caller: UserCaller,
  ): Promise<Nothing> {
    await this.db.transaction(async (tx) => {
      const { sha256 } = await viewableAsset(tx, id, caller);
      await this.remove(tx, [id], caller);
      await this.audit.record(tx, caller, {
        action: 'asset.take_down',
        target: ['asset', id],
        details: { reason, sha256 },
      });
    });
    return {};
  }

  @Consumes(takedownOrdered)
  onOrder({ asset_ids }: Payload<typeof takedownOrdered>, { tx, caller }: Delivery): Promise<void> {
    return this.remove(tx, asset_ids, caller);
  }

  private async remove(tx: EntityManager, ids: string[], caller: Caller): Promise<void> {
    await tx.query(
      `INSERT INTO blocked_uploads ${ORDERED} AND user_id IS NOT NULL ON CONFLICT DO NOTHING`,
      [ids],
    );
    const gone = await this.removal.purgeWhere(
      tx,
      `id = ANY ($1::uuid[] || ARRAY(
         SELECT copy.id FROM (${ORDERED}) ordered JOIN assets copy USING (user_id)
         JOIN blobs ON blobs.id = copy.blob_id AND blobs.sha256 = ordered.sha256
       ))`,
      [ids],
    );
    while (gone.length > 0) {
      const asset_ids = gone.splice(0, IDS_PER_EVENT);
      await this.outbox.publish(tx, assetsTakenDown, { asset_ids }, caller);
    }
  }
}
