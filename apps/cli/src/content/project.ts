import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  formatLock,
  type Lock,
  LOCK_FILE,
  type Manifest,
  MANIFEST_FILE,
  readLock,
  readManifest,
} from '@playfield/formats';
import { SetupError } from '@playfield/service';

/** A folder's manifest and lock file. Either may be missing. */
export class Project {
  constructor(readonly folder: string) {}

  manifest(): Promise<Manifest | undefined> {
    return this.read(MANIFEST_FILE, readManifest);
  }

  lock(): Promise<Lock | undefined> {
    return this.read(LOCK_FILE, readLock);
  }

  saveManifest(manifest: Manifest): Promise<void> {
    return this.write(MANIFEST_FILE, `${JSON.stringify(manifest, null, 2)}\n`);
  }

  saveLock(lock: Lock): Promise<void> {
    return this.write(LOCK_FILE, formatLock(lock));
  }

  private read<Value>(name: string, parse: (bytes: Buffer) => Value): Promise<Value | undefined> {
    const path = join(this.folder, name);
    return readFile(path).then(parse, ({ code }: NodeJS.ErrnoException) => {
      if (code === 'ENOENT') return undefined;
      throw new SetupError(`${path} cannot be read (${code}).`);
    });
  }

  private async write(name: string, text: string): Promise<void> {
    const partial = join(this.folder, `.${name}.partial`);
    await mkdir(this.folder, { recursive: true });
    await writeFile(partial, text);
    await rename(partial, join(this.folder, name));
  }
}
