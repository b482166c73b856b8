import { inflateSync } from 'node:zlib';
import type { ByteReader } from '../../inspection/byte-reader';
import { unLzo } from './lzo';
import { PackageReader } from './package-reader';

export const PACKAGE_MAGIC = 0x9e2a83c1;

const ZLIB = 1;
const LZO = 2;
const MAX_TABLE_BYTES = 128 * 2 ** 20;

/**
 * Reads the rest of an engine 3 header. If the package is compressed, this gives a reader of as
 * much of it as holds the tables, decompressed; if not, nothing.
 */
export function decompressedTables(header: PackageReader): PackageReader | undefined {
  const tablesEnd = header.i32();
  header.skip(16);
  header.skip(12 * header.i32() + 8);
  const method = header.i32();
  const chunks = header.list(header.i32(), () => ({
    start: header.u32(),
    size: header.u32(),
    storedAt: header.u32(),
    storedSize: header.u32(),
  }));
  if (chunks.length === 0) return undefined;
  if (method !== ZLIB && method !== LZO) header.fail(`its compression, ${method}, is unknown`);
  for (const { storedAt, storedSize } of chunks) header.seek(storedAt).skip(storedSize);

  const needed = chunks.filter(({ start }) => start < tablesEnd);
  const end = needed.reduce((last, { start, size }) => Math.max(last, start + size), 0);
  const work = needed.reduce((sum, { size }) => sum + size, 0);
  if (Math.max(end, work) > MAX_TABLE_BYTES) header.fail('its tables are over 128 MiB');
  const plain = Buffer.alloc(end);
  for (const { start, size, storedAt, storedSize } of needed)
    readChunk(header.seek(storedAt).part(storedSize), method, plain.subarray(start, start + size));
  const tables = new PackageReader(plain, header.what);
  tables.version = header.version;
  return tables;
}

function readChunk(chunk: PackageReader, method: number, into: Buffer): void {
  if (chunk.u32() !== PACKAGE_MAGIC) chunk.fail('a compressed chunk is not where it should be');
  const blockSize = chunk.u32();
  chunk.skip(4);
  const blocks = chunk.list(Math.ceil(chunk.u32() / Math.max(blockSize, 1)), () => ({
    stored: chunk.u32(),
    size: chunk.u32(),
  }));
  let written = 0;
  for (const { stored, size } of blocks) {
    if (written + size > into.length) chunk.fail('a compressed chunk is longer than it says');
    const block = chunk.part(stored);
    written += (method === LZO ? unLzo(block, size) : inflate(block, size)).copy(into, written);
  }
}

function inflate(block: ByteReader, size: number): Buffer {
  try {
    return inflateSync(block.bytes(block.remaining), { maxOutputLength: size });
  } catch {
    return block.fail('a compressed block cannot be read');
  }
}
