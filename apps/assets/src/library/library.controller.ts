import { Controller } from '@nestjs/common';
import {
  type Asset,
  assetId,
  type Caller,
  deleteAsset,
  DomainError,
  getAsset,
  type Input,
  listAssets,
  type Nothing,
  type Page,
  readCursor,
  restoreAsset,
  cursorTime,
  toPage,
  updateAsset,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { z } from 'zod';
import { AssetRecord } from './asset.entity';
import { type AssetRow, isUploader, present, SELECT_ASSETS, viewableAsset } from './asset-rows';

const position = z.tuple([cursorTime, assetId]);

/** A user's own uploads. */
@Controller()
export class LibraryController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(getAsset)
  async get({ id }: Input<typeof getAsset>, caller: Caller): Promise<Asset> {
    return present(await viewableAsset(this.db, id, caller), caller);
  }

  @Handles(listAssets)
  async list(query: Input<typeof listAssets>, caller: UserCaller): Promise<Page<Asset>> {
    const { limit, cursor, sha256, asset_tag, deleted } = query;
    const [time, id] = readCursor(cursor, position) ?? [];
    const found = await rows<AssetRow>(
      this.db,
      `${SELECT_ASSETS} AND a.user_id = $1 AND (a.deleted_at IS NOT NULL) = $2
         AND ($3::text IS NULL OR b.sha256 = $3 AND b.state = 'stored')
         AND ($4::text IS NULL OR a.asset_tag = $4)
         AND ($5::timestamptz IS NULL OR (a.created_at, a.id) < ($5, $6::uuid))
       ORDER BY a.created_at DESC, a.id DESC LIMIT $7`,
      [caller.userId, deleted, sha256, asset_tag, time, id, limit + 1],
    );
    return toPage(
      found,
      limit,
      (row) => [row.created_at, row.id],
      (row) => present(row, caller),
    );
  }

  @Handles(updateAsset)
  update({ id, ...labels }: Input<typeof updateAsset>, caller: UserCaller): Promise<Asset> {
    return this.change(id, caller, () => labels);
  }

  @Handles(deleteAsset)
  async delete({ id }: Input<typeof deleteAsset>, caller: UserCaller): Promise<Nothing> {
    await this.change(id, caller, async (asset, tx) => {
      await this.checkUnused(tx, asset);
      return { deleted_at: asset.deleted_at ?? this.clock.now() };
    });
    return {};
  }

  @Handles(restoreAsset)
  restore({ id }: Input<typeof restoreAsset>, caller: UserCaller): Promise<Asset> {
    return this.change(id, caller, () => ({ deleted_at: null }));
  }

  private change(
    id: string,
    caller: UserCaller,
    decide: (
      asset: AssetRow,
      tx: EntityManager,
    ) => Partial<AssetRecord> | Promise<Partial<AssetRecord>>,
  ): Promise<Asset> {
    return this.db.transaction(async (tx) => {
      await tx.query('SELECT FROM assets WHERE id = $1 FOR NO KEY UPDATE', [id]);
      const asset = await viewableAsset(tx, id, caller);
      if (!isUploader(asset, caller))
        throw new DomainError('FORBIDDEN', 'Only its uploader may change an asset.');
      await tx.update(AssetRecord, id, {
        ...(await decide(asset, tx)),
        updated_at: this.clock.now(),
      });
      return present(await viewableAsset(tx, id, caller), caller);
    });
  }

  private async checkUnused(tx: EntityManager, { id, claimed_until }: AssetRow): Promise<void> {
    const use = await firstRow<{ content_id: number }>(
      tx,
      'SELECT content_id FROM asset_uses WHERE asset_id = $1 AND NOT ended LIMIT 1',
      [id],
    );
    if (use) {
      const message = `A revision of content ${use.content_id} uses this asset. Withdraw that revision first.`;
      throw new DomainError('CONFLICT', message, use);
    }
    if (claimed_until && claimed_until > this.clock.now()) {
      const message =
        'A revision is being added with this asset. If that failed, try again in a minute.';
      throw new DomainError('CONFLICT', message);
    }
  }
}
