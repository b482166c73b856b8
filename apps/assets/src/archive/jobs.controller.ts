import { Controller } from '@nestjs/common';
import {
  ARCHIVE_JOB_LIMITS,
  type ArchiveJob,
  cursorTime,
  DomainError,
  getArchiveJob,
  type Input,
  listArchiveJobs,
  type Page,
  readCursor,
  startArchiveJob,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { noSuchAsset } from '../library/asset-rows';
import { type JobRow, presentJob } from './job-rows';

/** An uploader's side of the queue of files that wait to be indexed. */
@Controller()
export class JobsController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(startArchiveJob)
  start({ asset_id }: Input<typeof startArchiveJob>, { userId }: UserCaller): Promise<ArchiveJob> {
    return this.db.transaction(async (tx) => {
      await lock(tx, `archive-jobs:${userId}`);
      const { waiting } = await onlyRow<{ waiting: number }>(
        tx,
        'SELECT count(*) AS waiting FROM archive_jobs WHERE user_id = $1 AND NOT finished',
        [userId],
      );
      if (waiting >= ARCHIVE_JOB_LIMITS.waitingPerUser) {
        const message = `${waiting} of your uploads wait to be indexed. Send more when they are.`;
        throw new DomainError('CONFLICT', message);
      }
      const job = await firstRow<JobRow>(
        tx,
        `INSERT INTO archive_jobs (user_id, asset_id, filename, due_at)
         SELECT user_id, id, originalname, $3 FROM assets
         WHERE id = $1 AND user_id = $2 AND stored_at IS NOT NULL AND deleted_at IS NULL
         ON CONFLICT (asset_id) DO UPDATE SET asset_id = $1 RETURNING *`,
        [asset_id, userId, this.clock.now()],
      );
      if (!job) throw noSuchAsset(asset_id);
      return presentJob(job);
    });
  }

  @Handles(getArchiveJob)
  async get({ id }: Input<typeof getArchiveJob>, { userId }: UserCaller): Promise<ArchiveJob> {
    const sql = 'SELECT * FROM archive_jobs WHERE id = $1 AND user_id = $2';
    const job = await firstRow<JobRow>(this.db, sql, [id, userId]);
    if (!job) throw new DomainError('NOT_FOUND', `You have no upload ${id}.`);
    return presentJob(job);
  }

  @Handles(listArchiveJobs)
  async list(
    { limit, cursor }: Input<typeof listArchiveJobs>,
    { userId }: UserCaller,
  ): Promise<Page<ArchiveJob>> {
    const [time, id] = readCursor(cursor, z.tuple([cursorTime, z.uuid()])) ?? [];
    const jobs = await rows<JobRow>(
      this.db,
      `SELECT * FROM archive_jobs
       WHERE user_id = $1 AND ($2::timestamptz IS NULL OR (created_at, id) < ($2, $3::uuid))
       ORDER BY created_at DESC, id DESC LIMIT $4`,
      [userId, time, id, limit + 1],
    );
    return toPage(jobs, limit, (job) => [job.created_at, job.id], presentJob);
  }

  @Every(3_600)
  async forgetOld(): Promise<void> {
    await this.db.query('DELETE FROM archive_jobs WHERE finished AND updated_at < $1', [
      this.clock.after(-ARCHIVE_JOB_LIMITS.keptDays * 86_400),
    ]);
  }
}
