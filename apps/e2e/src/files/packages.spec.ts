import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ZipArchive } from '@playfield/formats';
import {
  newUser,
  refusal,
  removeScratch,
  runPlayfield,
  scratchFolder,
  sharedSite,
  visitor,
} from '@playfield/testing';
import { bytesOf, newWork, revise, sha256Of } from './files';

const site = sharedSite();
const { catalog } = visitor(site);
const scratch = scratchFolder();
let author;

beforeAll(async () => {
  author = await newUser(site);
});
afterAll(() => removeScratch(scratch));

const open = (name) => newWork(author, { name, open_source: true });

function release(work, version, needs = [], files = {}) {
  const dependencies = needs.map(([{ id }, range]) => ({ content_id: id, range }));
  return revise(author, work, files, { version, dependencies });
}

describe('a closure', () => {
  const large = randomBytes(2_000_000);
  let map, prefab, texture;

  beforeAll(async () => {
    [map, prefab, texture] = await Promise.all(['Map', 'Prefab', 'Texture'].map(open));
    await release(texture, '1.4.0', [], { 'стена.bin': large, empty: '' });
    await release(texture, '2.0.0', [], { wall: 'two' });
    await release(prefab, '1.0.0', [[texture, '^1.2']], { 'door.json': '{}' });
    await release(prefab, '1.1.0', [[texture, '^2']]);
    await release(
      map,
      '1.0.0',
      [
        [prefab, '^1'],
        [texture, '~1.4'],
      ],
      { 'a/map.json': '[]' },
    );
  });

  it('steps back from a newer version that conflicts, and gives hashes', async () => {
    const { packages } = await catalog.getClosure({ id: map.id });

    expect(packages.map(({ name, version }) => `${name} ${version}`)).toEqual([
      'Texture 1.4.0',
      'Prefab 1.0.0',
      'Map 1.0.0',
    ]);
    expect(packages[0].assets[0].sha256).toBe(sha256Of(large));
  });

  it('comes as one zip, which counts as a download of each part', async () => {
    const path = join(scratch, 'closure.zip');
    writeFileSync(path, await bytesOf(catalog.downloadClosure({ id: map.id })));

    const zip = await ZipArchive.open(path, 100);
    const hashes = {};
    for (const entry of zip.entries) hashes[entry.name] = sha256Of(await buffer(entry.read()));
    zip.close();

    expect(hashes).toEqual({
      'playfield.lock.json': expect.any(String),
      [`playfield_packages/${texture.id}/стена.bin`]: sha256Of(large),
      [`playfield_packages/${texture.id}/empty`]: sha256Of(''),
      [`playfield_packages/${prefab.id}/door.json`]: sha256Of('{}'),
      [`playfield_packages/${map.id}/a/map.json`]: sha256Of('[]'),
    });
    expect((await catalog.getContent({ id: texture.id })).downloads).toBe(1);
  });

  it('names a conflict', async () => {
    const requires = [{ content_id: map.id }, { content_id: texture.id, range: '2' }];

    expect(await refusal(catalog.resolve({ requires }))).toMatchObject({
      code: 'DEPENDENCY_CONFLICT',
      message: `No version of "Texture" (${texture.id}) suits all: the request needs 2, "Map" (${map.id}) 1.0.0 needs ~1.4.`,
    });
  });

  it('is listed from the other side, by newest revisions', async () => {
    const former = await open('Former');
    await release(former, '1.0.0', [[texture, '*']]);
    await release(former, '2.0.0');
    await release(await newWork(author, { privacy: 'private' }), '1.0.0', [[texture, '*']]);

    const { items } = await catalog.listDependents({ id: texture.id });

    expect(items.map(({ name }) => name).sort()).toEqual(['Map', 'Prefab']);
  });

  it('names a piece that must be bought, and one that is hidden only by its id', async () => {
    const [top, part] = [await open('Top'), await newWork(author, { name: 'Secret' })];
    await release(part, '1.0.0', [], { a: 'a' });
    await release(top, '1.0.0', [[part, '^1']]);
    expect(await refusal(catalog.downloadClosure({ id: top.id }))).toMatchObject({
      status: 402,
      details: { content_ids: [part.id] },
    });

    await author.api.catalog.updateContent({ id: part.id, privacy: 'private' });

    const error = await refusal(catalog.getClosure({ id: top.id }));
    expect(error).toMatchObject({ code: 'DEPENDENCY_MISSING', details: { content_id: part.id } });
    expect(error.message).not.toContain('Secret');
  });
});

describe('playfield content', () => {
  const cache = join(scratch, 'cache');
  const read = (...steps) => readFileSync(join(scratch, ...steps), 'utf8');

  function run(folder, args, token = '') {
    const command = ['content', ...args, '--dir', join(scratch, folder)];
    const env = { PLAYFIELD_URL: site.url, PLAYFIELD_TOKEN: token, PLAYFIELD_CACHE: cache };
    return runPlayfield(command, env).then(({ status, out, errors }) =>
      status === 0 ? out : `Failed: ${errors}`,
    );
  }

  async function push(folder, manifest, files) {
    for (const [path, text] of Object.entries({
      ...files,
      'playfield.json': JSON.stringify(manifest),
    })) {
      mkdirSync(dirname(join(scratch, folder, path)), { recursive: true });
      writeFileSync(join(scratch, folder, path), text);
    }
    const output = await run(folder, ['push'], author.token);
    return { output, manifest: JSON.parse(read(folder, 'playfield.json')) };
  }

  it('pushes, pulls what the lock file has, and installs that again offline', async () => {
    const basics = { version: '1.0.0', open_source: true };
    const { manifest: bricks } = await push(
      'bricks',
      { ...basics, name: 'Bricks' },
      { 'art/wall.txt': 'red', same: 'same', '.env': 'secret' },
    );
    const { manifest: castle } = await push(
      'castle',
      { ...basics, name: 'Castle', dependencies: { [bricks.id]: '^1' } },
      { 'map.json': '{"a":1}' },
    );
    const wall = () => read('game/playfield_packages', String(bricks.id), 'art/wall.txt');

    expect(await run('game', ['pull', `${castle.id}@1`])).toContain(
      '2 packages; 3 files downloaded',
    );
    const update = await push(
      'bricks',
      { ...bricks, version: '1.1.0' },
      { 'art/wall.txt': 'blue' },
    );
    expect(update.output).toContain('2 files, 1 uploaded');
    expect(await run('game', ['pull', String(bricks.id)])).toContain('0 files downloaded');
    expect(wall()).toBe('red');

    expect(await run('game', ['pull', '--update'])).toContain('1 files downloaded');
    rmSync(join(scratch, 'game/playfield_packages'), { recursive: true });
    expect(await run('game', ['pull', '--offline'])).toContain('0 files downloaded');
    expect(wall()).toBe('blue');
    expect(readdirSync(join(scratch, 'game/playfield_packages', String(bricks.id)))).toEqual([
      'art',
      'same',
    ]);

    writeFileSync(join(cache, 'content', sha256Of('blue')), 'tampered');
    expect(await run('game', ['pull', '--offline'])).toMatch(
      /^Failed: "art\/wall.txt" of Bricks 1.1.0 .* damaged/,
    );
    const lock = read('game/playfield.lock.json').replace(sha256Of('blue'), sha256Of('green'));
    writeFileSync(join(scratch, 'game/playfield.lock.json'), lock);
    expect(await run('game', ['pull'])).toMatch(/^Failed: .* does not have the hash/);
    expect(wall()).toBe('blue');
  });
});
