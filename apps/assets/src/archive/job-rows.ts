import type { ArchiveJob, ArchiveJobState, Arguments, checkInUpload } from '@playfield/contracts';

export interface JobRow {
  readonly id: string;
  readonly user_id: string;
  readonly asset_id: string;
  readonly filename: string;
  readonly state: ArchiveJobState;
  readonly finished: boolean;
  readonly hash: string | null;
  readonly error: string | null;
  readonly attempts: number;
  readonly due_at: Date;
  readonly image_ids: string[];
  readonly check_in: Arguments<typeof checkInUpload> | null;
  readonly created_at: Date;
  readonly updated_at: Date;
}

export function presentJob(job: JobRow): ArchiveJob {
  const { id, filename, state, finished, hash, error } = job;
  const [created_at, updated_at] = [job.created_at.toISOString(), job.updated_at.toISOString()];
  return { id, filename, state, finished, hash, error, created_at, updated_at };
}
