import { mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { removeScratch, umodOf, unrealMap, zipOf } from '@playfield/testing';
import sevenZip from '7z-wasm';
import { Inspector } from './inspector';
import { inspect, scratch, submit, tarOf } from './test-uploads';

afterAll(() => removeScratch(scratch));

const map = unrealMap({ author: 'Ann' });

async function packWith7z(name, files, ...options) {
  const program = await sevenZip({ print: () => undefined });
  for (const [path, bytes] of Object.entries(files)) program.FS.writeFile(path, bytes);
  program.callMain(['a', ...options, name, ...Object.keys(files)]);
  return Buffer.from(program.FS.readFile(name));
}

describe('unpacking', () => {
  const installer = () =>
    umodOf({ 'System/Manifest.int': '[Setup]\nDeveloper=Fay', 'Maps/DM-A.unr': unrealMap() });

  it.each([
    ['a.7z', () => packWith7z('a.7z', { 'DM-A.unr': map })],
    ['bzip2.zip', () => packWith7z('a.zip', { 'DM-A.unr': map }, '-mm=BZip2')],
    [
      'setup.exe',
      async () =>
        Buffer.concat([
          Buffer.from('MZ'.padEnd(900, '\0')),
          await packWith7z('a.7z', { 'DM-A.unr': map }),
        ]),
    ],
    ['a.tar.gz', () => gzipSync(tarOf(['Maps/DM-A.unr', map]))],
    ['DM-A.unr.gz', () => gzipSync(map)],
    ['DM-A.unr', () => map],
    ['download', () => zipOf({ 'DM-A.unr': map })],
    ['a.umod', installer],
    [
      'nested.zip',
      async () => zipOf({ 'in.7z': await packWith7z('a.7z', { 'a.umod': installer() }) }),
    ],
  ])('finds the map in %s', async (name, make) => {
    const { record } = await inspect(name, await make());
    expect(record).toMatchObject({
      contentType: 'MAP',
      name: 'DM-A',
      author: expect.stringMatching(/Ann|Fay/),
    });
    expect(record.problems).toBeUndefined();
  });

  it('dates content by its newest package, and not by a readme', async () => {
    const { record } = await inspect(
      'a.zip',
      await zipOf({ 'a.txt': '', 'a.tar': tarOf(['DM-A.unr', map]) }),
    );
    expect(record.releaseDate).toBe('2000-04');
  });

  it('writes nothing where a name or a link points', async () => {
    const outside = join(scratch, 'outside');
    mkdirSync(outside);
    const tar = tarOf(
      ['door', null, outside],
      ['door/in.txt', 'x'],
      ['../outside/up.txt', 'x'],
      [`${outside}/abs.txt`, 'x'],
      ['DM-A.unr', map],
    );
    expect((await inspect('a.tar', tar)).type).toBe('MAP');
    expect(readdirSync(outside)).toEqual([]);
  });

  it.each([
    [
      'a.zip',
      async () => (await zipOf({ 'DM-A.unr': map })).subarray(0, 300),
      /^a.zip is .*cut short/,
    ],
    ['a.rar', () => Buffer.from('<html>Not found</html>'), /^a.rar is not an archive/],
    ['a.7z', () => packWith7z('a.7z', { 'DM-A.unr': map }, '-psecret'), /password/],
    ['a.umod', () => installer().subarray(0, 500), /not a whole UMOD/],
    ['DM-A.unr', () => map.subarray(0, map.length - 9), /^DM-A.unr is cut short/],
    [
      'b.zip',
      () => zipOf({ 'DM-A.unr': map.subarray(0, 99), 'a.txt': '' }),
      /^DM-A.unr is cut short/,
    ],
  ])('says what is wrong with a bad %s', async (name, make, message) => {
    await expect(inspect(name, await make())).rejects.toMatchObject({
      code: 'INVALID_INPUT',
      message: expect.stringMatching(message),
    });
  });

  it('stops at its limits of size, count and depth', async () => {
    const zeros = { 'a.u': Buffer.alloc(3 * 2 ** 20) };
    for (const bomb of [await zipOf(zeros), await packWith7z('a.7z', zeros, '-mx1')])
      await expect(inspect('a', bomb, {}, { unpackedMib: 2 })).rejects.toThrow('over 2 MiB');
    const many = await zipOf({ a: '', b: '', c: '', d: '' });
    await expect(inspect('a.zip', many, {}, { files: 3 })).rejects.toThrow('over 3 files');
    const deep = await zipOf({ 'b.zip': await zipOf({ 'c.zip': many }) });
    await expect(inspect('a.zip', deep, {}, { depth: 2 })).rejects.toThrow('over 2 deep');
  });
});

describe('the child process', () => {
  const folder = join(scratch, 'children');
  async function within(limits, use) {
    const inspector = new Inspector({ program: resolve('dist/inspector.js'), folder, limits });
    await use(inspector).finally(() => inspector.close());
    expect(readdirSync(folder)).toEqual([]);
  }
  const typeOf = ({ type }) => type;

  it('is ended when its time is up', () =>
    within({ seconds: 0.001 }, async (inspector) => {
      await expect(inspector.inspect(await submit('DM-A.unr', map), typeOf)).rejects.toThrow(
        'takes over 0.001 seconds',
      );
    }));

  it('is ended when it needs too much memory, and the next file gets a new one', () =>
    within({ memoryMib: 48 }, async (inspector) => {
      const lines = Array.from({ length: 500_000 }, (_, index) => `[${index.toString(36)}]`).join(
        '\n',
      );
      const greedy = await submit('a.zip', await zipOf({ 'a.int': lines, 'b.int': lines }));
      await expect(inspector.inspect(greedy, typeOf)).rejects.toThrow('over 48 MiB of memory');
      expect(await inspector.inspect(await submit('DM-A.unr', map), typeOf)).toBe('MAP');
    }));
});
