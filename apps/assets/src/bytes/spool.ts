import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { DomainError } from '@playfield/contracts';
import { Every, Settings } from '@playfield/service';

const ABANDONED_AFTER_MS = 86_400_000;

export interface SpooledFile {
  readonly path: string;
  readonly size: number;
}

/** Keeps uploads on disk while they are inspected. The system's temporary folder may be memory. */
@Injectable()
export class Spool {
  private readonly folder: string;

  constructor(settings: Settings) {
    this.folder = join(settings.data, 'spool');
  }

  async hold<Result>(
    bytes: Readable,
    use: (file: SpooledFile) => Promise<Result>,
  ): Promise<Result> {
    const path = join(this.folder, randomUUID());
    try {
      await mkdir(this.folder, { recursive: true });
      await writeFile(path, bytes.iterator({ destroyOnReturn: false })).catch((error: unknown) => {
        throw explain(error, bytes);
      });
      return await use({ path, size: (await stat(path)).size });
    } finally {
      await rm(path, { force: true });
    }
  }

  @Every(3_600)
  async removeAbandoned(): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      const path = join(this.folder, name);
      if ((await stat(path)).mtimeMs < Date.now() - ABANDONED_AFTER_MS)
        await rm(path, { force: true });
    }
  }
}

function explain(error: unknown, bytes: Readable): unknown {
  if (bytes.errored) return new DomainError('INVALID_INPUT', 'The upload was cut short.');
  return (error as NodeJS.ErrnoException).code === 'ENOSPC'
    ? new DomainError('UNAVAILABLE', 'The disk that takes uploads is full.')
    : error;
}
