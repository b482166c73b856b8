import { randomUUID } from 'node:crypto';
import { access, constants, mkdir, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { DomainError } from '@playfield/contracts';
import { isDiskFull } from '@playfield/service';
import { checkKey, exactly, missing } from './checks';
import { type ByteRange, Storage } from './storage';

/** Storage in a folder on this machine. */
export class FolderStorage extends Storage {
  private constructor(private readonly root: string) {
    super();
  }

  static async open(root: string): Promise<FolderStorage> {
    await mkdir(root, { recursive: true });
    return new FolderStorage(root);
  }

  async put(key: string, bytes: Readable, size: number): Promise<void> {
    const path = this.pathOf(key);
    const partial = `${path}.${randomUUID()}.partial`;
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(partial, exactly(size, bytes), { flush: true });
      await rename(partial, path);
    } catch (error) {
      await rm(partial, { force: true });
      if (!isDiskFull(error)) throw error;
      throw new DomainError('UNAVAILABLE', 'The disk that holds the assets is full.');
    }
  }

  async get(key: string, range?: ByteRange): Promise<Readable> {
    const file = await open(this.pathOf(key)).catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOENT' ? missing() : error;
    });
    return file.createReadStream(range);
  }

  async *keys(prefix: string = ''): AsyncIterable<string> {
    const entries = await readdir(join(this.root, prefix), { withFileTypes: true }).catch(
      (error: NodeJS.ErrnoException) => (error.code === 'ENOENT' ? [] : Promise.reject(error)),
    );
    for (const entry of entries) {
      if (entry.isDirectory()) yield* this.keys(`${prefix}${entry.name}/`);
      else if (!entry.name.endsWith('.partial')) yield prefix + entry.name;
    }
  }

  async removeFolder(folder: string): Promise<void> {
    await rm(this.pathOf(folder), { recursive: true, force: true });
  }

  check(): Promise<void> {
    return access(this.root, constants.W_OK);
  }

  private pathOf(key: string): string {
    return join(this.root, checkKey(key));
  }
}
