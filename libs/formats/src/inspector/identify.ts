import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { Stored } from '../unpacking/workspace';

/** Hashes a file as the archive knows it. */
export async function identify(location: string): Promise<Stored> {
  const hash = createHash('sha1');
  let size = 0;
  for await (const chunk of createReadStream(location, { highWaterMark: 2 ** 18 })) {
    hash.update(chunk as Buffer);
    size += (chunk as Buffer).length;
  }
  return { location, size, sha1: hash.digest('hex') };
}
