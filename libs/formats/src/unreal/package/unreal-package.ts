import { damaged } from '../../inspection/damage';
import { decompressedTables, PACKAGE_MAGIC } from './chunks';
import { PackageReader } from './package-reader';

/** The first package versions of the second and third engines. */
export const ENGINE_2 = 117;
export const ENGINE_3 = 249;

const HAS_STATE_FRAME = 0x0200_0000;
const MAX_NESTING = 32;
const MAX_NAME_LENGTH = 1_024;

export interface Import {
  readonly name: string;
  readonly outer: number;
}

export interface Export {
  readonly name: string;
  /** In lower case; `class` for an object that is itself one. */
  readonly className: string;
  readonly flags: number;
  readonly size: number;
  readonly offset: number;
}

/** An object in another package. */
export interface Foreign {
  readonly packageName: string;
  /** Absent where the import is the package itself. */
  readonly name?: string;
}

type ExportRow = Omit<Export, 'className'> & { readonly classReference: number };

/** The tables of a package of any of the three engines. A damaged one fails as `INVALID_INPUT`. */
export class UnrealPackage {
  readonly version: number;
  readonly licensee: number;
  readonly names: readonly string[];
  readonly imports: readonly Import[];
  readonly exports: readonly Export[];
  private readonly file: PackageReader;

  constructor(bytes: Buffer, what: string) {
    const header = (this.file = new PackageReader(bytes, what));
    if (bytes.length < 4 || header.u32() !== PACKAGE_MAGIC)
      throw damaged(`${what} is not an Unreal package.`);
    this.version = header.version = header.u16();
    this.licensee = header.u16();
    if (this.version >= ENGINE_3) header.skip(4);
    if (this.version >= 269) header.string();
    header.skip(4);
    const place = (): [number, number] => [header.i32(), header.i32()];
    const [names, exports, imports] = [place(), place(), place()];

    const unpacked = this.version >= ENGINE_3 ? decompressedTables(header) : undefined;
    const reader = unpacked ?? header;
    const table = <Row>([count, offset]: [number, number], read: () => Row): Row[] =>
      count === 0 ? [] : reader.seek(offset).list(count, read);
    this.names = table(names, () => this.readNameEntry(reader));
    this.imports = table(imports, () => this.readImport(reader));
    const rows = table(exports, () => this.readExport(reader));
    this.exports = rows.map(({ classReference: at, name, flags, size, offset }) => {
      const type = at === 0 ? 'class' : (at < 0 ? this.imports[-at - 1] : rows[at - 1])?.name;
      if (type === undefined) return reader.fail(`"${name}" is of a class that it does not list`);
      if (!unpacked) reader.seek(offset).skip(size);
      return { name, className: type.toLowerCase(), flags, size, offset };
    });
  }

  /** The packages that this one needs. */
  importedPackages(): string[] {
    return [...new Set(this.imports.filter(({ outer }) => outer === 0).map(({ name }) => name))];
  }

  exportsOf(className: string): Export[] {
    return this.exports.filter((item) => item.className === className);
  }

  /** Follows a negative reference through its outers, to the package at their end. */
  foreign(reference: number): Foreign | undefined {
    const object = this.imports[-reference - 1];
    for (let item = object, depth = 0; item && depth < MAX_NESTING; depth++) {
      if (item.outer === 0)
        return { packageName: item.name, name: item === object ? undefined : object?.name };
      item = this.imports[-item.outer - 1];
    }
    return undefined;
  }

  /** Stands at the properties of an object of engine 1 or 2. */
  body({ offset, size, flags }: Export): PackageReader {
    const body = this.file.seek(offset).part(size);
    if (flags & HAS_STATE_FRAME) {
      const node = body.index();
      body.index();
      body.skip(12);
      if (node !== 0) body.index();
    }
    return body;
  }

  readName(reader: PackageReader): string {
    const name = this.names[reader.index()] ?? reader.fail('it uses a name that it does not list');
    const instance = this.version >= 343 ? reader.i32() : 0;
    return instance > 0 ? `${name}_${instance - 1}` : name;
  }

  private readNameEntry(reader: PackageReader): string {
    const name = this.version < 64 ? reader.nulTerminated() : reader.string();
    if (name.length > MAX_NAME_LENGTH) reader.fail('a name in it has no end');
    reader.skip(this.version >= 141 ? 8 : 4);
    return name;
  }

  private readImport(reader: PackageReader): Import {
    this.readName(reader);
    this.readName(reader);
    return { outer: reader.i32(), name: this.readName(reader) };
  }

  private readExport(reader: PackageReader): ExportRow {
    const classReference = reader.index();
    reader.index();
    reader.skip(4);
    const name = this.readName(reader);
    if (this.version < ENGINE_3) {
      const [flags, size] = [reader.u32(), reader.index()];
      return { classReference, name, flags, size, offset: size > 0 ? reader.index() : 0 };
    }
    reader.skip(12);
    const [size, offset] = [reader.i32(), reader.i32()];
    reader.skip(12 * reader.i32() + 4);
    reader.skip(4 * reader.i32() + 20);
    return { classReference, name, flags: 0, size, offset };
  }
}
