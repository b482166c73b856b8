import { Controller } from '@nestjs/common';
import { type Payload, treeFileAdded, treeFileRemoved } from '@playfield/contracts';
import { Consumes, type Delivery } from '@playfield/messaging';
import { RemovalService, UNUSED } from '../blobs/removal.service';

/** A file of the tree is the platform's: it counts against no quota, and outlives its curator. */
@Controller()
export class TreeFilesController {
  constructor(private readonly removal: RemovalService) {}

  @Consumes(treeFileAdded)
  async onAdded({ asset_id }: Payload<typeof treeFileAdded>, { tx }: Delivery): Promise<void> {
    await tx.query(
      `UPDATE assets SET user_id = NULL, upload_ip = NULL, public = false,
         claimed_until = NULL, orphaned_at = NULL, deleted_at = NULL
       WHERE id = $1`,
      [asset_id],
    );
  }

  @Consumes(treeFileRemoved)
  async onRemoved({ asset_id }: Payload<typeof treeFileRemoved>, { tx }: Delivery): Promise<void> {
    await this.removal.purgeWhere(tx, `id = $1 AND ${UNUSED}`, [asset_id]);
  }
}
