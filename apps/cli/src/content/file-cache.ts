import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '@playfield/service';
import { hashFile } from './hash-file';

/** Downloaded files under their hashes. None is trusted before it has been hashed again. */
export class FileCache {
  constructor(private readonly folder: string) {}

  pathOf(sha256: string): string {
    return join(this.folder, sha256);
  }

  async has(sha256: string): Promise<boolean> {
    return (await hashFile(this.pathOf(sha256)).catch(() => undefined)) === sha256;
  }

  async add(sha256: string, { body }: Response, title: string): Promise<void> {
    const partial = join(this.folder, `${randomUUID()}.partial`);
    // It holds what was paid for, so it is closed to the machine's other users.
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    try {
      await writeFile(partial, body ?? '').catch(({ message }: Error) => {
        throw new SetupError(`The download of ${title} failed (${message}). Pull again.`);
      });
      if ((await hashFile(partial)) !== sha256) {
        throw new SetupError(
          `${title} does not have the hash that the lock file gives. Check --url, or pull with --update.`,
        );
      }
      await rename(partial, this.pathOf(sha256));
    } finally {
      await rm(partial, { force: true });
    }
  }
}
