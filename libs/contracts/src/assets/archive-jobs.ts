import { z } from 'zod';
import { timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { assetId } from './assets';

export const ARCHIVE_JOB_LIMITS = { waitingPerUser: 100, attempts: 12, keptDays: 30 } as const;

/** In order, but a job ends in just one of the last three. */
export const archiveJobState = z.enum([
  'queued',
  'hashing',
  'unpacking',
  'inspecting',
  'storing',
  'indexed',
  'known',
  'failed',
]);
export type ArchiveJobState = z.output<typeof archiveJobState>;

export const archiveJob = z
  .object({
    id: z.uuid(),
    filename: z.string(),
    state: archiveJobState,
    finished: z.boolean(),
    hash: z.string().nullable().describe('Of its entry, once the file has been hashed'),
    error: z.string().nullable(),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'ArchiveJob' });
export type ArchiveJob = z.output<typeof archiveJob>;

export const startArchiveJob = operation('assets.startArchiveJob', {
  summary: 'Have a file that you uploaded indexed into the archive',
  input: z.object({ asset_id: assetId }),
  output: archiveJob,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const getArchiveJob = operation('assets.getArchiveJob', {
  summary: 'See how far the indexing of your upload has come',
  input: z.object({ id: z.uuid() }),
  output: archiveJob,
  errors: ['NOT_FOUND'],
});

export const listArchiveJobs = operation('assets.listArchiveJobs', {
  summary: 'List your uploads to the archive, the newest first',
  input: pageRequest,
  output: page(archiveJob),
});
