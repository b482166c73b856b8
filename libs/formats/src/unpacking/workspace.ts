import { createHash } from 'node:crypto';
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { DomainError } from '@playfield/contracts';

export interface UnpackLimits {
  /** For one upload, from unpacking to its last screenshot. */
  readonly seconds: number;
  /** For each of the JavaScript heap, 7-Zip's memory, and a file that is read whole. */
  readonly memoryMib: number;
  /** All that comes out, at every depth. */
  readonly unpackedMib: number;
  readonly files: number;
  /** Archives within archives. */
  readonly depth: number;
}

export const UNPACK_LIMITS: UnpackLimits = {
  seconds: 600,
  memoryMib: 1_024,
  unpackedMib: 8_192,
  files: 20_000,
  depth: 6,
};

/** Bytes on disk. */
export interface Stored {
  readonly location: string;
  readonly size: number;
  readonly sha1: string;
}

export interface Member extends Stored {
  /** As its archive has it, with forward slashes. It is not safe to use as a path. */
  readonly path: string;
  readonly modified?: Date;
}

export interface Sink {
  write(bytes: Uint8Array): void;
  close(): Stored;
}

export function overLimit(message: string): DomainError {
  return new DomainError('PAYLOAD_TOO_LARGE', message);
}

/**
 * The one way from an archive to the disk. Files are numbered, so no name in an archive can lead
 * out of the folder, and bytes are counted as they come, so no header can lie about their size.
 */
export class Workspace {
  private readonly open = new Set<number>();
  private count = 0;
  private bytes = 0;

  constructor(
    private readonly folder: string,
    readonly limits: UnpackLimits,
  ) {}

  /** Folders count as well, though they are never made. */
  countEntry(): void {
    if (++this.count > this.limits.files)
      throw overLimit(`It holds over ${this.limits.files} files and folders.`);
  }

  create(): Sink {
    this.countEntry();
    const location = join(this.folder, String(this.count));
    const descriptor = openSync(location, 'wx', 0o600);
    this.open.add(descriptor);
    const hash = createHash('sha1');
    let size = 0;
    return {
      write: (bytes) => {
        if ((this.bytes += bytes.length) > this.limits.unpackedMib * 2 ** 20)
          throw overLimit(`It unpacks to over ${this.limits.unpackedMib} MiB.`);
        for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
        hash.update(bytes);
        size += bytes.length;
      },
      close: () => {
        if (this.open.delete(descriptor)) closeSync(descriptor);
        return { location, size, sha1: hash.digest('hex') };
      },
    };
  }

  /** Closes what a failure left open. */
  release(): void {
    for (const descriptor of this.open) closeSync(descriptor);
    this.open.clear();
  }
}
