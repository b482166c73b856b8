import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  type Input,
  type locateFile,
  type Output,
} from '@playfield/contracts';
import { firstRow, Parameters, transactionWithRetry } from '@playfield/database';
import { Clock, Every, hashToken, networkOf } from '@playfield/service';
import { DataSource } from 'typeorm';
import { ContentAccessService } from '../visibility/content-access.service';
import { Viewer } from '../visibility/viewer';
import { type FileRow, hasOwnThumbnail, isShowcase } from './revision-files';

const COUNTS_ONCE_IN_SECONDS = 86_400;

/** Decides who gets a revision's files, and counts those who do. */
@Injectable()
export class DownloadsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  async locate(
    { id, number, index, counts }: Input<typeof locateFile>,
    caller: Caller,
  ): Promise<Output<typeof locateFile>> {
    const work = await this.access.viewable(id, caller);
    const parameters = new Parameters();
    const file = await firstRow<FileRow & { removed: boolean }>(
      this.db,
      `SELECT f.* FROM contents c JOIN revisions r ON r.content_id = c.id
       JOIN revision_assets f ON revision_id = r.id
       WHERE (c.id, number, index) = (${[id, number, index].map((n) => parameters.add(n)).join()})
         AND ${new Viewer(caller, parameters).seesRevision('c', 'r')}`,
      parameters.values,
    );
    if (!file)
      throw new DomainError(
        'NOT_FOUND',
        `Content ${id} has no file ${index} in a revision ${number}.`,
      );
    if (file.removed) throw new DomainError('NOT_FOUND', 'A moderator removed this file.');
    if (!isShowcase(file)) {
      if (!work.downloadable) {
        const message = `Only those who own "${work.name}" get its files.`;
        throw new DomainError('PURCHASE_REQUIRED', message, { content_id: id });
      }
      if (counts) await this.count([id], caller);
    }
    const name = file.path.slice(file.path.lastIndexOf('/') + 1);
    return { asset_id: file.asset_id, name, has_thumbnail: hasOwnThumbnail(file) };
  }

  /** Once a day for each user or address, however many files and ranges they ask for. Authors do not count. */
  async count(ids: number[], caller: Caller): Promise<void> {
    const downloader = caller.kind === 'user' ? caller.userId : hashToken(networkOf(caller.ip));
    const parameters = new Parameters();
    const add = (value: unknown): string => parameters.add(value);
    const sql = `WITH counted AS (
        INSERT INTO recent_downloads
        SELECT ${add(downloader)}, id, ${add(this.clock.now())} FROM contents c
        WHERE id = ANY (${add(ids)}) AND NOT ${new Viewer(caller, parameters).edits('c')}
        ORDER BY id ON CONFLICT DO NOTHING RETURNING content_id
      )
      UPDATE contents SET downloads = downloads + 1 FROM counted WHERE id = content_id`;
    await transactionWithRetry(this.db, (tx) => tx.query(sql, parameters.values));
  }

  @Every(600)
  async forgetDownloaders(): Promise<void> {
    await this.db.query('DELETE FROM recent_downloads WHERE counted_at < $1', [
      this.clock.after(-COUNTS_ONCE_IN_SECONDS),
    ]);
  }
}
