import { Injectable } from '@nestjs/common';
import { ARCHIVE_JOB_LIMITS, DomainError, hasCode } from '@playfield/contracts';
import { firstRow, type Queryable } from '@playfield/database';
import { explainFailure } from '@playfield/messaging';
import { Clock, Every, Log } from '@playfield/service';
import { DataSource } from 'typeorm';
import { RemovalService, UNUSED } from '../blobs/removal.service';
import { IndexingService } from './indexing.service';
import type { JobRow } from './job-rows';

const LEASE_SECONDS = 15;
const FIRST_PAUSE_SECONDS = 2;

/** Takes jobs one at a time, and sees each to its end though replicas die and services are away. */
@Injectable()
export class JobRunner {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly indexing: IndexingService,
    private readonly log: Log,
    private readonly removal: RemovalService,
  ) {}

  @Every(1)
  async runNext(): Promise<boolean> {
    const job = await this.claim();
    if (!job) {
      this.indexing.rest();
      return false;
    }
    const renew = (): void => void this.change(job, {}).catch(() => undefined);
    const renewal = setInterval(renew, (LEASE_SECONDS * 1_000) / 3);
    try {
      if (job.attempts > ARCHIVE_JOB_LIMITS.attempts)
        throw new DomainError('CONFLICT', 'It could not be indexed for hours. Upload it again.');
      const isNew = await this.indexing.index(job, (changes) => this.change(job, changes));
      await this.finish(job, { state: isNew ? 'indexed' : 'known' }, isNew);
    } catch (error) {
      clearInterval(renewal);
      await this.fail(job, explainFailure(error, 'assets', this.log, { job: job.id }));
    } finally {
      clearInterval(renewal);
    }
    return true;
  }

  private claim(): Promise<JobRow | undefined> {
    return firstRow(
      this.db,
      `UPDATE archive_jobs SET attempts = attempts + 1, due_at = $2 WHERE id = (
         SELECT id FROM archive_jobs WHERE NOT finished AND due_at <= $1
         ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED
       ) RETURNING *`,
      [this.clock.now(), this.clock.after(LEASE_SECONDS)],
    );
  }

  private async fail(
    job: JobRow,
    { code, message }: Pick<DomainError, 'code' | 'message'>,
  ): Promise<void> {
    const due_at = this.clock.after(FIRST_PAUSE_SECONDS * 2 ** job.attempts);
    const ending =
      code === 'UNAVAILABLE' || code === 'TIMEOUT'
        ? this.change(job, { state: 'queued', due_at })
        : this.finish(job, { state: 'failed', error: message }, false);
    await ending.catch((error: unknown) => {
      if (!hasCode(error, 'STALE_VERSION')) throw error;
    });
  }

  /** What the archive did not take leaves the uploader's quota. */
  private finish(job: JobRow, changes: Partial<JobRow>, keepsFiles: boolean): Promise<void> {
    return this.db.transaction(async (tx) => {
      const ending = { ...changes, finished: true, check_in: null };
      const { asset_id, image_ids } = await this.change(job, ending, tx);
      if (keepsFiles) return;
      await this.removal.purgeWhere(tx, `id = ANY ($1) AND ${UNUSED}`, [[asset_id, ...image_ids]]);
    });
  }

  /** Also renews the lease. It fails once another attempt has the job, or its user is erased. */
  private async change(
    job: JobRow,
    changes: Partial<JobRow>,
    db: Queryable = this.db,
  ): Promise<JobRow> {
    const columns = {
      due_at: this.clock.after(LEASE_SECONDS),
      updated_at: this.clock.now(),
      ...changes,
    };
    const assignments = Object.keys(columns).map((name, index) => `${name} = $${index + 3}`);
    const changed = await firstRow<JobRow>(
      db,
      `UPDATE archive_jobs SET ${assignments.join()}
       WHERE id = $1 AND attempts = $2 AND NOT finished RETURNING *`,
      [job.id, job.attempts, ...Object.values(columns)],
    );
    if (!changed) throw new DomainError('STALE_VERSION', 'The job has gone to another attempt.');
    return changed;
  }
}
