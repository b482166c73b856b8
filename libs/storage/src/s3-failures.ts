import { DomainError } from '@playfield/contracts';
import { missing } from './checks';

/** MinIO's codes, Ceph's, and the status of the others. */
const FULL =
  /^(XMinioStorageFull|XMinioAdminBucketQuotaExceeded|QuotaExceeded|InsufficientCapacity|status 507)$/;
const UNREACHABLE = /^(ECONN|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH)/;

export function s3Failure(code: string): Error {
  return Object.assign(new Error(`S3 failed: ${code}.`), { code });
}

export function explain(error: unknown): DomainError {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'NoSuchKey') return missing();
  // Of an answer that it has tried again, the client keeps only the status, in its message.
  const status = /HTTP status: (\d+)/.exec(message)?.[1];
  const problem = problemOf(code || (status ? `status ${status}` : 'an unknown error'));
  return new DomainError('UNAVAILABLE', `The asset storage ${problem}. Try again shortly.`);
}

function problemOf(code: string): string {
  if (FULL.test(code)) return 'is full';
  if (code === 'ETIMEDOUT') return 'does not answer';
  return `${UNREACHABLE.test(code) ? 'cannot be reached' : 'failed'} (${code})`;
}
