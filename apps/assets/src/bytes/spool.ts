import { createHash, randomUUID } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { DomainError } from '@playfield/contracts';
import { Clock, Every, isDiskFull, removeFilesBefore, Settings } from '@playfield/service';

const ABANDONED_AFTER_SECONDS = 7_200;

export interface SpooledFile {
  readonly path: string;
  readonly size: number;
  readonly sha256: string;
}

/** Keeps uploads on disk while they are inspected. The system's temporary folder may be memory. */
@Injectable()
export class Spool {
  readonly folder: string;

  constructor(
    private readonly clock: Clock,
    settings: Settings,
  ) {
    this.folder = join(settings.data, 'spool');
  }

  /** `checkSize` hears of the file's growth, and ends the upload by throwing. */
  async hold<Result>(
    bytes: Readable,
    checkSize: (size: number) => void,
    use: (file: SpooledFile) => Promise<Result>,
  ): Promise<Result> {
    const path = join(this.folder, randomUUID());
    const hash = createHash('sha256');
    let size = 0;
    async function* measured(): AsyncGenerator<Buffer> {
      for await (const chunk of bytes.iterator({ destroyOnReturn: false })) {
        checkSize((size += (chunk as Buffer).length));
        hash.update(chunk as Buffer);
        yield chunk as Buffer;
      }
    }

    try {
      await mkdir(this.folder, { recursive: true })
        .then(() => writeFile(path, measured()))
        .catch((error: unknown) => {
          throw explain(error, bytes);
        });
      return await use({ path, size, sha256: hash.digest('hex') });
    } finally {
      await rm(path, { force: true });
    }
  }

  @Every(600)
  removeAbandoned(): Promise<void> {
    const limit = this.clock.after(-ABANDONED_AFTER_SECONDS);
    return removeFilesBefore(this.folder, limit, { recursive: true });
  }
}

function explain(error: unknown, bytes: Readable): unknown {
  if (error instanceof DomainError) return error;
  if (bytes.errored) return new DomainError('INVALID_INPUT', 'The upload was cut short.');
  return isDiskFull(error)
    ? new DomainError('UNAVAILABLE', 'The disk that takes uploads is full.')
    : error;
}
