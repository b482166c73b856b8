import { createReadStream } from 'node:fs';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import {
  type Arguments,
  checkInUpload,
  getArchiveEntry,
  ifNotFound,
  plainUser,
  systemCaller,
  type UserCaller,
} from '@playfield/contracts';
import { identify, type Inspected, Inspector, safeName } from '@playfield/formats';
import { Bus } from '@playfield/messaging';
import { Storage } from '@playfield/storage';
import { DataSource } from 'typeorm';
import { RemovalService, UNUSED } from '../blobs/removal.service';
import { Spool } from '../bytes/spool';
import { StoredFilesService } from '../library/stored-files.service';
import { FileUploadsService } from '../uploads/file-uploads.service';
import type { JobRow } from './job-rows';

type CheckIn = Arguments<typeof checkInUpload>;
type Report = (changes: Partial<JobRow>) => Promise<unknown>;

/** The steps of one upload into the archive. Any of them may be repeated after a crash. */
@Injectable()
export class IndexingService implements OnModuleDestroy {
  private readonly inspector: Inspector;

  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly removal: RemovalService,
    private readonly spool: Spool,
    private readonly storage: Storage,
    private readonly storedFiles: StoredFilesService,
    private readonly uploads: FileUploadsService,
  ) {
    this.inspector = new Inspector({ folder: spool.folder });
  }

  /** Tells whether the upload became an entry, or was known. */
  async index(job: JobRow, report: Report): Promise<boolean> {
    const uploader = plainUser(job.user_id, { requestId: job.id });
    const checkIn = job.check_in ?? (await this.inspect(job, uploader, report));
    if (!checkIn) return false;
    return (await this.bus.call(checkInUpload, checkIn, uploader)).holds_files;
  }

  /** Gives the child process's memory back while there is nothing to do. */
  rest(): void {
    this.inspector.close();
  }

  onModuleDestroy(): void {
    this.rest();
  }

  private async inspect(
    job: JobRow,
    uploader: UserCaller,
    report: Report,
  ): Promise<CheckIn | undefined> {
    await this.discard(job.image_ids);
    await report({ state: 'hashing', image_ids: [] });
    const { key } = await this.storedFiles.find(job.asset_id, { part: 'file' }, uploader);
    const anySize = (): void => undefined;
    return this.spool.hold(await this.storage.get(key), anySize, async ({ path }) => {
      const file = await identify(path);
      const hash = file.sha1;
      await report({ hash });
      if (await this.bus.call(getArchiveEntry, { hash }, systemCaller(uploader)).catch(ifNotFound))
        return undefined;
      await report({ state: 'unpacking' });
      let reported: Promise<unknown> | undefined;
      return this.inspector.inspect(
        { ...file, path: job.filename },
        async (inspected) => {
          await reported;
          return this.store(job, hash, inspected, uploader, report);
        },
        () => {
          reported = report({ state: 'inspecting' }).catch(() => undefined);
        },
      );
    });
  }

  private async store(
    job: JobRow,
    hash: string,
    { type, record, images }: Inspected,
    uploader: UserCaller,
    report: Report,
  ): Promise<CheckIn> {
    await report({ state: 'storing' });
    const files: CheckIn['files'] = [{ asset_id: job.asset_id, path: safeName(job.filename) }];
    const image_ids: string[] = [];
    for (const { name, location } of images) {
      const { id } = await this.uploads.receive(createReadStream(location), name, uploader);
      image_ids.push(id);
      files.push({ asset_id: id, path: name, role: 'image' });
      await report({ image_ids }).catch(async (error: unknown) => {
        await this.discard([id]);
        throw error;
      });
    }
    const check_in = { hash, type, record, files };
    await report({ check_in });
    return check_in;
  }

  private async discard(ids: string[]): Promise<void> {
    if (ids.length === 0) return;
    await this.db.transaction((tx) =>
      this.removal.purgeWhere(tx, `id = ANY ($1) AND ${UNUSED}`, [ids]),
    );
  }
}
