import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { hasCode } from '@playfield/contracts';
import { compressedUt3Map, textureOf, umodOf, unrealMap, unrealPackage } from '@playfield/testing';
import fc from 'fast-check';
import { readOverrides, readYamlRecord, toRelease, writeYamlRecord } from '../archive/record-yaml';
import { recordPath } from '../archive/records';
import { authorSlug } from '../archive/slugs';
import { readBitmap } from '../inspection/bitmap';
import { ByteReader } from '../inspection/byte-reader';
import { readUnrealManifest } from './manifest';
import { unLzo } from './package/lzo';
import { readTexture } from './package/texture';
import { UnrealPackage } from './package/unreal-package';
import { readUmod } from './umod';
import { unrealRules } from './unreal-rules';

const SAMPLES = '../shared/samples';

/** `LZO_TEXT`, as liblzo2 compresses it at its best level. */
const LZO = Buffer.from(
  'JXRoZSBmbGFnIHdhcyB0YWtlbiwgIAAAJU8AcmVkjAICLCBibHW5Ay4gAAAAAAAAAOYAACAAAAAAAAAA5gAAIAAAAAAAAADmAAAgAAAAAAAAAOYAACAAAAAAAAAA5gAAIAAAAAAAAADmAAAgAAAAAAAAAOYAACAAAAAAAAAA5gAAIAAAAAAAAADmAAAgAAAAAAAABAAAEAkcOREAAA==',
  'base64',
);
const LZO_TEXT = `${'the flag was taken, '.repeat(30)}red flag, blue flag${'.'.repeat(20_000)}the flag was taken`;
const DXT_BLOCK = Buffer.from('00f81f00e4000000', 'hex');
const BITMAP = Buffer.concat([
  Buffer.from('BM'),
  Buffer.from(Uint32Array.of(62, 0, 54, 40, 1, 2, 0x18_0001, 0, 0, 0, 0, 0, 0).buffer),
  Buffer.of(3, 2, 1, 0, 6, 5, 4, 0),
]);

function textureIn(Format, pixels) {
  return unrealPackage({ version: 128, objects: [textureOf('Shot', 4, pixels, { Format })] });
}

function firstTexture(bytes) {
  const owner = new UnrealPackage(bytes, 'a.utx');
  return owner.exports[0] && readTexture(owner, owner.exports[0]);
}

function inspectAs(path) {
  return (bytes) => {
    const files = [{ path, size: bytes.length, sha1: '', read: () => bytes }];
    for (const shot of unrealRules.inspect({ name: path, files, overrides: {} }).screenshots)
      shot.load();
  };
}

describe('pictures and compression', () => {
  const RED_BLUE_AND_BETWEEN = [255, 0, 0, 0, 0, 255, 170, 0, 85, 85, 0, 170];

  it.each([
    ['DXT1', 3, DXT_BLOCK, RED_BLUE_AND_BETWEEN],
    ['DXT5', 8, Buffer.concat([Buffer.alloc(8, 9), DXT_BLOCK]), RED_BLUE_AND_BETWEEN],
    ['BGRA', 5, Buffer.alloc(64, Buffer.of(1, 2, 3, 4)), [3, 2, 1, 3, 2, 1, 3, 2, 1, 3, 2, 1]],
  ])('decodes %s', (_, format, pixels, row) => {
    expect([...firstTexture(textureIn(format, pixels)).rgb.subarray(0, 12)]).toEqual(row);
  });

  it('turns a bitmap the right way up', () => {
    expect([...readBitmap(BITMAP, 'a.bmp').rgb]).toEqual([4, 5, 6, 1, 2, 3]);
  });

  it('decompresses LZO', () => {
    expect(unLzo(new ByteReader(LZO, 'a'), LZO_TEXT.length).toString()).toBe(LZO_TEXT);
  });
});

describe('damaged files', () => {
  const mutation = fc.record({
    edits: fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 128, 255))), {
      minLength: 1,
      maxLength: 6,
    }),
    cut: fc.option(fc.nat(), { freq: 2 }),
  });

  it.each([
    ['a map', unrealMap({ author: 'A', imports: ['B.C'] }), inspectAs('DM-A.unr')],
    ['a UT3 map', compressedUt3Map(), inspectAs('DM-A.ut3')],
    ['a DXT texture', textureIn(3, DXT_BLOCK), firstTexture],
    ['a UMOD', umodOf({ 'System/A.u': 'code', 'A.txt': 'text' }), (bytes) => readUmod(bytes, 'a')],
    ['LZO', LZO, (bytes) => unLzo(new ByteReader(bytes, 'a'), LZO_TEXT.length)],
    ['a bitmap', BITMAP, (bytes) => readBitmap(bytes, 'a')],
    [
      'a manifest',
      Buffer.from('[Public]\nObject=(Name=A.B,MetaClass=Engine.Mutator,Description="a,(b)")'),
      inspectAs('a.int'),
    ],
  ])('reads %s, or refuses it in words, however it is mutated', (_, whole, read) => {
    read(whole);
    const survives = fc.property(mutation, ({ edits, cut }) => {
      const bytes = Buffer.from(whole);
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      try {
        read(bytes.subarray(0, cut === null ? undefined : cut % bytes.length));
      } catch (error) {
        if (!hasCode(error, 'INVALID_INPUT')) throw error;
      }
    });
    fc.assert(survives, { seed: 227, numRuns: 1_000 });
  });
});

describe('YAML', () => {
  const yaml = (text) => Buffer.from(text);

  it('keeps unknown keys, their order, and text that looks like a number', async () => {
    const record = await readYamlRecord(
      yaml('--- !<MAP>\nzeta: {a: [1]}\ncontentType: MAP\nversion: 1.10\n'),
    );
    expect(await writeYamlRecord(record)).toBe(
      '--- !<MAP>\nzeta:\n  a:\n  - 1\ncontentType: "MAP"\nversion: "1.10"\n',
    );
  });

  it('reads flags and sizes as people type them', async () => {
    expect(
      await readYamlRecord(yaml('deleted: yes\npublished: "False"\nfileSize: "12"\nname: no')),
    ).toEqual({ deleted: true, published: false, fileSize: 12, name: 'no' });
  });

  it('reads overrides as people type them, and names a key that is misspelt', async () => {
    expect(
      await readOverrides(
        yaml('overrides:\r\n  gametype: Race\r\n  game: ut99\r\n  contentType: map'),
      ),
    ).toEqual({
      gameType: 'Race',
      game: 'Unreal Tournament',
      contentType: 'MAP',
    });
    await expect(readOverrides(yaml('overrides:\n  auther: Bo'))).rejects.toThrow('auther');
    await expect(readYamlRecord(Buffer.from('a: b\nc: é', 'latin1'))).rejects.toThrow(
      'Line 2 is not UTF-8',
    );
    await expect(readYamlRecord(yaml('a: "b\nc: d'))).rejects.toThrow(/not valid YAML.*line/);
  });

  it('makes no path that leaves the repository', () => {
    const record = { game: '..', gametype: '../../x', name: '/..' };
    expect(recordPath('MAP', 'a'.repeat(40), record).split('/')).not.toContain('..');
  });
});

(existsSync(SAMPLES) ? describe : describe.skip)('real files', () => {
  const expected = (file) =>
    JSON.parse(readFileSync(`${SAMPLES}/expected.json`, 'utf8')).samples.find(
      (one) => one.file === `unreal/${file}`,
    );
  const bytesOf = (file) => readFileSync(`${SAMPLES}/unreal/${file}`);

  it.each(['SCR-CityStreet.unr', 'UWRM-Torpedo.ut2'])('reads the tables of %s', (file) => {
    const read = new UnrealPackage(bytesOf(file), file);
    expect(expected(file).expected.ownParser).toMatchObject({
      version: read.version,
      licensee: read.licensee,
      names: read.names.length,
      imports: read.imports.length,
      exports: read.exports.length,
      importedPackages: read.importedPackages().sort(),
    });
  });

  it.each([
    ['IntFile.int', 'Public', 'quoted', 'description', 'Mutator,My Cool Mutator!'],
    ['IntFile.int', 'Public', 'preferences', 'caption', 'Advanced'],
    ['UclFile.ucl', '', 'mutator', 'fallbackname', 'My Mutator'],
    ['UT3IniFile.ini', 'UTGame.UTCustomChar_Data', 'parts', 'part', 'PART_Head'],
    ['UT3IniFile.ini', 'UTGame.UTCustomChar_Data', 'characters', 'charname', 'Homer CELLSHADE'],
  ])('reads %s [%s] %s', (file, section, key, field, value) => {
    const found = readUnrealManifest(bytesOf(`text/${file}`)).find(({ name }) => name === section);
    expect(found.structs(key)[0].get(field)).toBe(value);
  });

  it('reads every published record, files it where it was published, and writes it back', async () => {
    for (const name of readdirSync(`${SAMPLES}/unreal/records`)) {
      const {
        source,
        expected: { ownParser },
      } = expected(`records/${name}`);
      const record = await readYamlRecord(bytesOf(`records/${name}`));
      const { type, hash } = record.hash ? toRelease(record) : {};
      const counted = {
        files: record.files?.map((file) => file.name),
        downloadCount: record.downloads?.length,
      };
      expect({ ...record, ...counted }).toMatchObject(ownParser);
      expect(
        hash ? recordPath(type, hash, record) : `authors/${authorSlug(record.name)}/author.yml`,
      ).toBe(source.path);
      expect(await readYamlRecord(Buffer.from(await writeYamlRecord(record)))).toEqual(record);
    }
  });
});
