import { isUtf8 } from 'node:buffer';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { DomainError, invalid } from '@playfield/contracts';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { type RangedBytes, RangedReader } from './ranged-reader';

const FILE_TYPE_MASK = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const STORED = 0;
const DEFLATED = 8;

const OPTIONS = { lazyEntries: true, autoClose: false, decodeStrings: false };

function openZip(source: string | RangedBytes): Promise<ZipFile> {
  if (typeof source === 'string')
    return promisify<string, Options, ZipFile>(yauzl.open)(source, OPTIONS);
  const open = promisify<RangedReader, number, Options, ZipFile>(yauzl.fromRandomAccessReader);
  return open(new RangedReader(source), source.size, OPTIONS);
}

export interface ZipEntry {
  /** As the zip has it, with forward slashes. It is not safe to use as a path. */
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'link';
  readonly size: number;
  readonly modified: Date;
  /** Fails unless the bytes match the size and the checksum that the zip announces. */
  read(): Readable;
}

/** A zip file, open for reading. Whatever is wrong with it fails as `INVALID_INPUT`. */
export class ZipArchive {
  private constructor(
    private readonly zip: ZipFile,
    readonly entries: readonly ZipEntry[],
  ) {}

  static async open(source: string | RangedBytes, maxEntries: number): Promise<ZipArchive> {
    const zip = await openZip(source).catch((error: NodeJS.ErrnoException) => {
      if (error.syscall || error instanceof DomainError) throw error;
      throw invalid('The file is not a zip, or is cut short. Pack the folder as a .zip again.');
    });
    try {
      if (zip.entryCount > maxEntries) throw invalid(`The zip has over ${maxEntries} entries.`);
      return new ZipArchive(
        zip,
        (await listEntries(zip)).map((entry) => describe(zip, entry)),
      );
    } catch (error) {
      zip.close();
      throw error;
    }
  }

  close(): void {
    this.zip.close();
  }
}

function listEntries(zip: ZipFile): Promise<Entry[]> {
  return new Promise((resolve, reject) => {
    const entries: Entry[] = [];
    zip.on('entry', (entry: Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(entries));
    zip.on('error', (error: Error) => reject(invalid(`The zip is damaged: ${error.message}.`)));
    zip.readEntry();
  });
}

function describe(zip: ZipFile, entry: Entry): ZipEntry {
  const name = nameOf(entry);
  const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_MASK) === SYMBOLIC_LINK;
  return {
    name,
    kind: isLink ? 'link' : name.endsWith('/') ? 'folder' : 'file',
    size: entry.uncompressedSize,
    modified: entry.getLastModDate({ timezone: 'UTC' }),
    read: () => Readable.from(checkedBytes(zip, entry, name), { objectMode: false }),
  };
}

/** macOS and Linux write UTF-8 names without saying so; by the standard they would be CP437. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return name.replaceAll('\\', '/');
}

async function* checkedBytes(zip: ZipFile, entry: Entry, name: string): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw invalid('The zip has a password. Pack it again without one.');
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    throw invalid(`"${name}" is not packed with Deflate. Pack the zip again with that method.`);
  }
  let checksum = 0;
  try {
    for await (const chunk of await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(
      entry,
    )) {
      checksum = crc32(chunk as Buffer, checksum);
      yield chunk as Buffer;
    }
  } catch (error) {
    if (error instanceof DomainError) throw error;
    throw invalid(`"${name}" is damaged in the zip: ${(error as Error).message}.`);
  }
  if (checksum !== entry.crc32)
    throw invalid(`"${name}" is damaged in the zip: its checksum is wrong.`);
}
