import { deflateSync } from 'node:zlib';

// Writes small files in Unreal's formats, so that tests and benchmarks need none of the games'.

const PACKAGE_MAGIC = 0x9e2a83c1;

type Value = string | number | { readonly reference: number };

interface TestObject {
  readonly className: string;
  readonly name: string;
  readonly properties?: Readonly<Record<string, Value>>;
  readonly data?: Buffer;
}

export interface TestPackage {
  readonly version?: number;
  readonly objects?: readonly TestObject[];
  /** As `Package.Object`. They are references -2, -4 and so on. */
  readonly imports?: readonly string[];
}

export interface TestMap extends TestPackage {
  readonly title?: string;
  readonly author?: string;
  readonly properties?: TestObject['properties'];
  /** The side of its screenshot; 0 for none. */
  readonly side?: number;
}

function words(...values: number[]): Buffer {
  return Buffer.from(Uint32Array.from(values).buffer);
}

function compact(value: number): Buffer {
  const bytes = [(Math.abs(value) & 0x3f) | (value < 0 ? 0x80 : 0)];
  for (let rest = Math.abs(value) >> 6; rest > 0; rest >>= 7) {
    bytes.push((bytes.pop() ?? 0) | (bytes.length === 0 ? 0x40 : 0x80), rest & 0x7f);
  }
  return Buffer.from(bytes);
}

function string(text: string, length: (count: number) => Buffer = compact): Buffer {
  const isWide = /[\u0100-\uffff]/.test(text);
  const bytes = Buffer.from(`${text}\0`, isWide ? 'utf16le' : 'latin1');
  return Buffer.concat([length((isWide ? -1 : 1) * (text.length + 1)), bytes]);
}

/** A package of engine 1 or 2. */
export function unrealPackage({
  version = 69,
  objects = [],
  imports = [],
}: TestPackage = {}): Buffer {
  const names = new Map<string, number>();
  const name = (text: string): Buffer =>
    compact(names.get(text) ?? names.set(text, names.size).size - 1);
  const classes = [...new Set(objects.map(({ className }) => `Engine.${className}`))];
  const paths = [...imports, ...classes];
  const importRows = paths.flatMap((path, index) =>
    path
      .split('.')
      .map((step, depth) =>
        Buffer.concat([name('Core'), name('Class'), words(depth && -2 * index - 1), name(step)]),
      ),
  );
  const property = ([key, value]: [string, Value]): Buffer => {
    const [type, payload] =
      typeof value === 'string'
        ? [13, string(value)]
        : typeof value === 'number'
          ? [2, words(value)]
          : [5, compact(value.reference)];
    return Buffer.concat([name(key), Buffer.of(0x70 | type), words(payload.length), payload]);
  };
  const bodies = objects.map(({ properties = {}, data = Buffer.of() }) =>
    Buffer.concat([...Object.entries(properties).map(property), name('None'), data]),
  );
  let offset = 36;
  const exportRows = objects.map((object, index) => {
    const size = bodies[index]?.length ?? 0;
    const type = compact(-2 * paths.indexOf(`Engine.${object.className}`) - 2);
    const place = [compact(size), compact((offset += size) - size)];
    return Buffer.concat([type, compact(0), words(0), name(object.name), words(0), ...place]);
  });
  const nameRows = [...names.keys()].map((text) => Buffer.concat([string(text), words(0)]));
  const tables = [nameRows, exportRows, importRows];
  const places = tables.flatMap((rows) => {
    const size = Buffer.concat(rows).length;
    return [rows.length, (offset += size) - size];
  });
  return Buffer.concat([words(PACKAGE_MAGIC, version, 0, ...places), ...bodies, ...tables.flat()]);
}

export function textureOf(
  name: string,
  side: number,
  pixels: Buffer,
  properties: TestObject['properties'],
): TestObject {
  const data = [
    compact(1),
    words(0),
    compact(pixels.length),
    pixels,
    words(side, side),
    Buffer.of(0, 0),
  ];
  return { className: 'Texture', name, properties, data: Buffer.concat(data) };
}

/** The first two objects of a package: a texture whose pixel `n` is red by `n % 256`, and its palette. */
export function palettedTexture(name: string, side: number = 4): TestObject[] {
  const pixels = Buffer.from(Uint8Array.from({ length: side * side }, (_, index) => index));
  const colours = Array.from({ length: 256 }, (_, index) => Buffer.of(index, 64, 128, 0));
  return [
    textureOf(name, side, pixels, { Palette: { reference: 2 } }),
    { className: 'Palette', name: 'Palette1', data: Buffer.concat([compact(256), ...colours]) },
  ];
}

export function unrealMap({
  title = 'A Test',
  author,
  side = 4,
  objects = [],
  properties,
  ...rest
}: TestMap = {}): Buffer {
  const info = {
    Title: title,
    ...(author && { Author: author }),
    ...(side > 0 && { Screenshot: { reference: 1 } }),
    ...properties,
  };
  return unrealPackage({
    ...rest,
    objects: [
      ...(side > 0 ? palettedTexture('Picture', side) : []),
      { className: 'LevelInfo', name: 'LevelInfo0', properties: info },
      { className: 'LevelSummary', name: 'LevelSummary' },
      ...objects,
    ],
  });
}

/** A UT3 map with paths for bots, its tables in one zlib chunk. */
export function compressedUt3Map(): Buffer {
  const wide = (text: string): Buffer => Buffer.concat([string(text, words), words(0, 0)]);
  const names = Buffer.concat(['Engine', 'ReachSpec'].map(wide));
  const imports = words(0, 0, 0, 0, 0, 1, 0);
  const exports = Array.from({ length: 6 }, () => words(-1, 0, 0, 1, ...Array<number>(14).fill(0)));
  const plain = Buffer.concat([names, imports, ...exports]);
  const stored = deflateSync(plain);
  const sizes = [stored.length, plain.length];
  const chunk = Buffer.concat([words(PACKAGE_MAGIC, 2 ** 17, ...sizes, ...sizes), stored]);
  const start = 200;
  const importsAt = start + names.length;
  const header = Buffer.concat([
    words(PACKAGE_MAGIC, 512, 0, 0, 0, 2, start, 6, importsAt + imports.length, 1, importsAt),
    words(
      start + plain.length,
      0,
      0,
      0,
      0,
      0,
      0,
      0,
      1,
      1,
      start,
      plain.length,
      start,
      chunk.length,
    ),
  ]);
  return Buffer.concat([header, Buffer.alloc(start - header.length), chunk]);
}

export function umodOf(files: Record<string, string | Buffer>): Buffer {
  const contents = Object.values(files).map((content) => Buffer.from(content));
  let offset = 0;
  const directory = Object.keys(files).map((path, index) => {
    const size = contents[index]?.length ?? 0;
    return Buffer.concat([
      string(path.replaceAll('/', '\\')),
      words((offset += size) - size, size, 0),
    ]);
  });
  const body = Buffer.concat([...contents, compact(directory.length), ...directory]);
  return Buffer.concat([body, words(0x9fe3c5a3, offset, body.length + 20, 1, 0)]);
}
