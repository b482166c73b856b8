import { createHash } from 'node:crypto';
import { appendFile, mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { SetupError } from '@playfield/service';
import { CHECKSUMS_FILE } from './manifest';

/** Writes a backup under another name, so that one cut short is never taken for whole. */
export class BackupWriter {
  private constructor(
    private readonly target: string,
    private readonly partial: string,
  ) {}

  static async begin(folder: string): Promise<BackupWriter> {
    const target = resolve(folder);
    try {
      await mkdir(target, { recursive: true, mode: 0o700 });
      if ((await readdir(target)).length > 0)
        throw new SetupError(`${target} is not empty. Name a new folder for each backup.`);
      return new BackupWriter(target, await mkdtemp(`${target}.partial-`));
    } catch (error) {
      throw unwritable(target, error);
    }
  }

  async add(path: string, bytes: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<void> {
    const hash = createHash('sha256');
    async function* hashed(): AsyncGenerator<Buffer> {
      for await (const chunk of bytes) {
        hash.update(chunk);
        yield chunk;
      }
    }
    const file = join(this.partial, path);
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, hashed(), { flush: true });
      await appendFile(join(this.partial, CHECKSUMS_FILE), `${hash.digest('hex')}  ${path}\n`);
    } catch (error) {
      throw unwritable(this.target, error);
    }
  }

  async finish(): Promise<void> {
    await appendFile(join(this.partial, CHECKSUMS_FILE), '', { flush: true });
    await rename(this.partial, this.target);
  }

  abandon(): Promise<void> {
    return rm(this.partial, { recursive: true, force: true });
  }
}

function unwritable(target: string, error: unknown): unknown {
  const { code, syscall = '' } = error as NodeJS.ErrnoException;
  if (!/^(mkd|open|write|fsync|scandir)/.test(syscall)) return error;
  return new SetupError(`${target} cannot be written (${code}). Name another folder.`);
}
