import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { BUILD_LIMITS, type StoredBuild, type UserCaller } from '@playfield/contracts';
import { type BuildFile, foldPath, planWebBuild, ZipArchive } from '@playfield/formats';
import { Clock, Every } from '@playfield/service';
import { Storage } from '@playfield/storage';
import { IsNull, LessThan, Repository } from 'typeorm';
import { Spool, type SpooledFile } from '../bytes/spool';
import { Asset } from './asset.entity';
import { buildFolder, buildKey } from './build-keys';

const PARALLEL_PUTS = 4;
/** Folders and litter are entries too, though they do not count as files. */
const MAX_ZIP_ENTRIES = 10 * BUILD_LIMITS.files;
const ABANDONED_AFTER_SECONDS = 86_400;

/** Takes in browser games: the zip as it came, and each of its files ready to serve. */
@Injectable()
export class BuildsService {
  constructor(
    @InjectRepository(Asset) private readonly assets: Repository<Asset>,
    private readonly clock: Clock,
    private readonly spool: Spool,
    private readonly storage: Storage,
  ) {}

  /** A zip's index is at its end, so it goes to disk before anything can be read from it. */
  receive(bytes: Readable, name: string, caller: UserCaller): Promise<StoredBuild> {
    return this.spool.hold(bytes, async (upload) => {
      const zip = await ZipArchive.open(upload.path, MAX_ZIP_ENTRIES);
      try {
        const files = planWebBuild(zip.entries);
        const asset = this.assets.create({
          user_id: caller.userId,
          asset_tag: 'build',
          originalname: name,
          mimetype: 'application/zip',
          filesize: upload.size,
          upload_ip: caller.ip ?? null,
        });
        await this.store(asset, upload, files);
        return {
          asset_id: asset.id,
          has_thumbnail: files.some(({ path }) => foldPath(path) === 'thumbnail.png'),
        };
      } finally {
        zip.close();
      }
    });
  }

  async remove(id: string): Promise<void> {
    await this.assets.update(id, { stored_at: null });
    await this.storage.removeFolder(buildFolder(id));
    await this.assets.delete(id);
  }

  /** Clears away what a replica left half stored, or half removed, when it died. */
  @Every(3_600)
  async removeAbandoned(): Promise<boolean> {
    const abandoned = await this.assets.findOneBy({
      stored_at: IsNull(),
      created_at: LessThan(this.clock.after(-ABANDONED_AFTER_SECONDS)),
    });
    if (abandoned) await this.remove(abandoned.id);
    return abandoned !== null;
  }

  private async store(asset: Asset, upload: SpooledFile, files: BuildFile[]): Promise<void> {
    await this.assets.insert(asset);
    try {
      await this.putFiles(asset.id, files);
      await this.storage.put(buildKey(asset.id, 'zip'), createReadStream(upload.path), upload.size);
      await this.markStored(asset.id, files);
    } catch (error) {
      await this.remove(asset.id).catch(() => undefined);
      throw error;
    }
  }

  /** Every put has ended when this fails, so that none can land after the clean-up. */
  private async putFiles(assetId: string, files: BuildFile[]): Promise<void> {
    const queue = files.entries();
    const failures: unknown[] = [];
    const work = async (): Promise<void> => {
      for (const [number, { entry }] of queue) {
        if (failures.length > 0) return;
        await this.storage
          .put(buildKey(assetId, number), entry.read(), entry.size)
          .catch((error: unknown) => failures.push(error));
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_PUTS }, work));
    if (failures.length > 0) throw failures[0];
  }

  private markStored(assetId: string, files: BuildFile[]): Promise<void> {
    const paths = files.map(({ path }) => path);
    return this.assets.manager.transaction(async (tx) => {
      await tx.query(
        `INSERT INTO build_files (asset_id, number, path, folded_path, size)
         SELECT $1, place - 1, path, folded_path, size
         FROM unnest($2::text[], $3::text[], $4::bigint[])
           WITH ORDINALITY AS file (path, folded_path, size, place)`,
        [assetId, paths, paths.map(foldPath), files.map(({ entry }) => entry.size)],
      );
      await tx.update(Asset, assetId, { stored_at: this.clock.now() });
    });
  }
}
