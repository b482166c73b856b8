import { PackageReader } from './package/package-reader';

export const UMOD_EXTENSIONS = ['umod', 'ut2mod', 'ut4mod', 'rmod'];
export const UMOD_TRAILER_BYTES = 20;

const MAGIC = 0x9fe3c5a3;

export interface UmodMember {
  /** With forward slashes. It is not safe to use as a path. */
  readonly path: string;
  readonly bytes: Buffer;
}

export function endsLikeUmod(bytes: Buffer): boolean {
  const trailer = bytes.length - UMOD_TRAILER_BYTES;
  return trailer >= 0 && bytes.readUInt32LE(trailer) === MAGIC;
}

/** The files of an installer. Its checksum is not checked: many that install well have a wrong one. */
export function readUmod(bytes: Buffer, name: string): UmodMember[] {
  const reader = new PackageReader(bytes, name);
  if (!endsLikeUmod(bytes)) reader.fail('it is cut short, or is no UMOD');
  reader.seek(reader.seek(bytes.length - UMOD_TRAILER_BYTES + 4).u32());
  const directory = reader.list(reader.index(), () => {
    const entry = { path: reader.string(), offset: reader.u32(), size: reader.u32() };
    reader.skip(4);
    return entry;
  });
  return directory.map(({ path, offset, size }) => ({
    path: path.replaceAll('\\', '/'),
    bytes: reader.seek(offset).bytes(size),
  }));
}
