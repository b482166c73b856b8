import { pipeline, Readable, type Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { DomainError, hasCode, MEMBER_LIMITS } from '@playfield/contracts';
import type { RangedBytes } from '../zip/ranged-reader';
import { ZipArchive } from '../zip/zip-archive';
import { uncompress } from './uncompress';

const PACKAGE_NAME = /\.(zip|tar|tgz|tar\.gz|tar\.z)$/i;

export interface Member {
  /** As the package has it. It is not safe to use as a path. */
  readonly name: string;
  readonly size: number;
  /** Good until the next member is asked for. */
  read(): AsyncIterable<Buffer>;
}

export function isPackageName(name: string): boolean {
  return PACKAGE_NAME.test(name);
}

/** The files in a zip or tar, which is told by its bytes. Of a zip, only what is needed is read. */
export async function* membersOf(source: RangedBytes): AsyncGenerator<Member, void> {
  if (source.size < 22) throw notAPackage();
  const start = await buffer(await source.read(0, Math.min(source.size, 512)));
  const magic = start.toString('hex', 0, 2);
  if (magic === '1f8b' || magic === '1f9d' || isTarHeader(start))
    return yield* tarMembers(await source.read(0, source.size), magic);

  const zip = await ZipArchive.open(source, MEMBER_LIMITS.members).catch((error: unknown) => {
    throw magic === '504b' || !hasCode(error, 'INVALID_INPUT') ? error : notAPackage();
  });
  try {
    yield* zip.entries.filter(({ kind }) => kind === 'file');
  } finally {
    zip.close();
  }
}

/** Tars from before POSIX have no magic, only the checksum. */
function isTarHeader(block: Buffer): boolean {
  const sum = block.reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 32 : byte), 0);
  return sum === parseInt(block.toString('latin1', 148, 156), 8);
}

async function* tarMembers(packed: Readable, magic: string): AsyncGenerator<Member, void> {
  const { extract } = await import('tar-stream');
  // The option lets in tars from before POSIX, and is missing from the library's types.
  const entries = extract({ allowUnknownFormat: true } as object);
  const bytes = Readable.from(limited(unpacked(packed, magic)), { objectMode: false });
  bytes.on('error', (error) => entries.destroy(error)).pipe(entries as unknown as Writable);
  let count = 0;
  try {
    for await (const entry of entries) {
      const { name, size = 0, type } = entry.header;
      if (++count > MEMBER_LIMITS.members)
        throw new DomainError(
          'INVALID_INPUT',
          `The tar has over ${MEMBER_LIMITS.members} entries.`,
        );
      if (type === 'file' && !name.endsWith('/'))
        yield {
          name: name.replace(/^\.\//, ''),
          size,
          read: () => worded(entry as AsyncIterable<Buffer>),
        };
      entry.resume();
    }
  } catch (error) {
    throw damaged(error);
  } finally {
    bytes.destroy();
    packed.destroy();
  }
}

async function* worded(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* chunks;
  } catch (error) {
    throw damaged(error);
  }
}

function damaged(error: unknown): DomainError {
  if (error instanceof DomainError) return error;
  return new DomainError('INVALID_INPUT', `The tar is damaged: ${(error as Error).message}`);
}

function unpacked(packed: Readable, magic: string): AsyncIterable<Buffer> {
  if (magic === '1f8b') return pipeline(packed, createGunzip(), () => undefined);
  return magic === '1f9d' ? uncompress(packed) : packed;
}

async function* limited(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > MEMBER_LIMITS.unpackedBytes) {
      const message = `The tar unpacks to over ${MEMBER_LIMITS.unpackedBytes / 2 ** 30} GiB. Download it instead.`;
      throw new DomainError('INVALID_INPUT', message);
    }
    yield chunk;
  }
}

function notAPackage(): DomainError {
  return new DomainError('INVALID_INPUT', 'This file is neither a zip nor a tar.');
}
