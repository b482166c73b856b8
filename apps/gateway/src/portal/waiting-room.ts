import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { DomainError } from '@playfield/contracts';
import { isDiskFull } from '@playfield/service';
import type { FormFile } from '../files/file-form';

/** For all uploads together. Whoever sends them is not known yet, and must not fill the disk. */
const MAX_WAITING_BYTES = 2 * 2 ** 30;

export interface Waiting {
  hold(file: FormFile): Promise<void>;
  release(): Iterable<FormFile>;
}

/** Keeps uploaded files on disk until the token behind them has been read. */
@Injectable()
export class WaitingRoom {
  private bytes = 0;

  async use<Result>(work: (waiting: Waiting) => Promise<Result>): Promise<Result> {
    const held: (Omit<FormFile, 'body'> & { path: string })[] = [];
    let folder: string | undefined;
    let taken = 0;
    const take = (count: number): void => {
      if (this.bytes + count > MAX_WAITING_BYTES) throw full();
      this.bytes += count;
      taken += count;
    };
    try {
      return await work({
        hold: async ({ body, ...file }) => {
          folder ??= await mkdtemp(join(tmpdir(), 'playfield-upload-'));
          const path = join(folder, String(held.length));
          held.push({ ...file, path });
          await pipeline(counted(body, take), createWriteStream(path));
        },
        *release() {
          for (const { path, ...file } of held) yield { ...file, body: createReadStream(path) };
        },
      });
    } catch (error) {
      if (!isDiskFull(error)) throw error;
      throw new DomainError('UNAVAILABLE', "The disk of the gateway's temporary files is full.");
    } finally {
      if (folder) await rm(folder, { recursive: true, force: true });
      this.bytes -= taken;
    }
  }
}

async function* counted(
  body: AsyncIterable<Buffer>,
  take: (count: number) => void,
): AsyncGenerator<Buffer> {
  for await (const chunk of body) {
    take(chunk.length);
    yield chunk;
  }
}

function full(): DomainError {
  return new DomainError(
    'RATE_LIMITED',
    'Too many uploads are waiting for their token. Send the token before the file.',
  );
}
