import { DomainError } from '@playfield/contracts';

export function checkKey(key: string): string {
  if (!/^[\w-]+(\/[\w-]+)*$/.test(key)) throw new Error(`${key} is not a storage key.`);
  return key;
}

/**
 * Passes on exactly `size` bytes. The last chunk is held back until the source has ended well,
 * since a store takes an object for whole as soon as it has them all.
 */
export async function* exactly(
  size: number,
  source: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  let seen = 0;
  let held: Buffer | undefined;
  for await (const chunk of source) {
    seen += chunk.length;
    if (seen > size) break;
    if (held) yield held;
    held = chunk;
  }
  if (seen !== size) throw new Error(`The stream does not hold the ${size} bytes announced.`);
  if (held) yield held;
}

export function missing(): DomainError {
  return new DomainError('NOT_FOUND', 'The file is missing from storage.');
}
