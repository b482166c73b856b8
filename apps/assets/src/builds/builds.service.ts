import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { BUILD_LIMITS, type StoredBuild, type UserCaller } from '@playfield/contracts';
import { type BuildFile, foldPath, planWebBuild, ZipArchive } from '@playfield/formats';
import { Clock } from '@playfield/service';
import { Storage } from '@playfield/storage';
import { DataSource } from 'typeorm';
import { blobKey, type BlobRef } from '../blobs/blob-keys';
import { IntakeService } from '../uploads/intake.service';

const PARALLEL_PUTS = 4;
/** Folders and litter are entries too, though they do not count as files. */
const MAX_ZIP_ENTRIES = 10 * BUILD_LIMITS.files;

/** Takes in browser games: the zip as it came, and each of its files ready to serve. */
@Injectable()
export class BuildsService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly intake: IntakeService,
    private readonly storage: Storage,
  ) {}

  receive(bytes: Readable, originalname: string, caller: UserCaller): Promise<StoredBuild> {
    return this.intake.hold(bytes, caller, async (upload) => {
      const zip = await ZipArchive.open(upload.path, MAX_ZIP_ENTRIES);
      try {
        const files = planWebBuild(zip.entries);
        const fields = {
          originalname,
          asset_tag: 'build',
          mimetype: 'application/zip',
          charged_bytes: files.reduce((sum, { entry }) => sum + entry.size, upload.size),
          // Until it becomes a version.
          orphaned_at: this.clock.now(),
        };
        const asset_id = await this.intake.store(
          { kind: 'build', upload, fields, addDerived: (blob) => this.unpack(blob, files) },
          caller,
        );
        return {
          asset_id,
          has_thumbnail: files.some(({ path }) => foldPath(path) === 'thumbnail.png'),
        };
      } finally {
        zip.close();
      }
    });
  }

  private async unpack(blob: BlobRef, files: BuildFile[]): Promise<void> {
    await this.putFiles(blob, files);
    const paths = files.map(({ path }) => path);
    await this.db.query(
      `INSERT INTO build_files (blob_id, number, path, folded_path, size)
       SELECT $1, place - 1, path, folded_path, size
       FROM unnest($2::text[], $3::text[], $4::bigint[])
         WITH ORDINALITY AS file (path, folded_path, size, place)`,
      [blob.id, paths, paths.map(foldPath), files.map(({ entry }) => entry.size)],
    );
  }

  /** Every put has ended when this fails, so that none can land after the clean-up. */
  private async putFiles(blob: BlobRef, files: BuildFile[]): Promise<void> {
    const queue = files.entries();
    const failures: unknown[] = [];
    const work = async (): Promise<void> => {
      for (const [number, { entry }] of queue) {
        if (failures.length > 0) return;
        await this.storage
          .put(blobKey(blob, number), entry.read(), entry.size)
          .catch((error: unknown) => failures.push(error));
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_PUTS }, work));
    if (failures.length > 0) throw failures[0];
  }
}
