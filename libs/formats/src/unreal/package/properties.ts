import { type PackageReader, untilNul } from './package-reader';
import type { UnrealPackage } from './unreal-package';

const TYPE = {
  byte: 1,
  int: 2,
  boolean: 3,
  reference: 5,
  text: 7,
  array: 9,
  struct: 10,
  string: 13,
};
const FIXED_SIZES = [1, 2, 4, 12, 16];

interface Property {
  readonly type: number;
  readonly payload: PackageReader;
}

/** The tagged properties of an object of engine 1 or 2. One that has its default is absent. */
export class Properties {
  private readonly byName = new Map<string, Property>();

  /** Leaves the reader at whatever follows them. */
  constructor(
    private readonly owner: UnrealPackage,
    reader: PackageReader,
  ) {
    for (let name; (name = owner.readName(reader).toLowerCase()) !== 'none';) {
      const info = reader.u8();
      const type = info & 0x0f;
      if (type === TYPE.struct) owner.readName(reader);
      const size = readSize(reader, (info >> 4) & 7);
      if (type === TYPE.boolean) continue;
      if (info & 0x80) skipArrayPosition(reader);
      const payload = reader.part(size);
      if (!this.byName.has(name)) this.byName.set(name, { type, payload });
    }
  }

  has(name: string): boolean {
    return this.byName.has(name.toLowerCase());
  }

  text(name: string): string | undefined {
    const fixed = this.payload(name, TYPE.text);
    const text = fixed
      ? untilNul(fixed.bytes(fixed.remaining))
      : this.payload(name, TYPE.string)?.string();
    return text?.trim() || undefined;
  }

  number(name: string): number | undefined {
    return this.payload(name, TYPE.int)?.i32() ?? this.payload(name, TYPE.byte)?.u8();
  }

  /** 0 for nothing, above it an export, and below it an import. */
  reference(name: string): number {
    return this.payload(name, TYPE.reference)?.index() ?? 0;
  }

  /** An array of structs, each with properties of its own. */
  structs(name: string): Properties[] {
    const array = this.payload(name, TYPE.array);
    return array?.list(array.index(), () => new Properties(this.owner, array)) ?? [];
  }

  private payload(name: string, type: number): PackageReader | undefined {
    const property = this.byName.get(name.toLowerCase());
    return property?.type === type ? property.payload.seek(0) : undefined;
  }
}

function readSize(reader: PackageReader, code: number): number {
  return FIXED_SIZES[code] ?? (code === 5 ? reader.u8() : code === 6 ? reader.u16() : reader.u32());
}

function skipArrayPosition(reader: PackageReader): void {
  const first = reader.u8();
  if (first & 0x80) reader.skip(first & 0x40 ? 3 : 1);
}
