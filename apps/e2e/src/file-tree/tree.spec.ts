import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  administrator,
  asUpload,
  eventually,
  newGuest,
  newStaff,
  outcomes,
  refusal,
  removeScratch,
  scratchFolder,
  sharedSite,
  uniqueName,
  zipOf,
} from '@playfield/testing';
import { archiveCommand, readFolder, writeFolder } from './folders';

const SAMPLES = '../shared/samples/ifarchive';
const site = sharedSite();
const scratch = scratchFolder();
let admin, curator, tree, top;

beforeAll(async () => {
  admin = await administrator(site);
  curator = await newStaff(site, admin, 'moderator');
  ({ tree } = curator.api);
});
beforeEach(() => (top = uniqueName('top')));
afterAll(() => removeScratch(scratch));

const at = (path) => `${top}/${path}`;
const put = (path, bytes) => tree.upload({ path: at(path), file: asUpload(Buffer.from(bytes)) });
const move = (path, to) => tree.move({ path: at(path), to: at(to) });
const link = (path, target) => tree.link({ path: at(path), target });
const entry = async (path) => (await tree.get({ path: at(path) })).entry;
const get = (path, query = '', init = {}) =>
  fetch(
    `${site.url}/archive/${at(path).split('/').map(encodeURIComponent).join('/')}${query}`,
    init,
  );
const text = async (path, query) => (await get(path, query)).text();
const command = (...args) => archiveCommand(site, curator.token, 'tree', ...args);

it('keeps odd names as text, and serves their bytes whole with their hashes', async () => {
  for (const name of ['x&all.zip', '~&amp;<br>', 'a "b" 100%?#\\😀', 'page.html']) {
    await put(name, `<html>${name}`);
    const response = await get(name);

    expect(await response.text()).toBe(`<html>${name}`);
    expect(response.headers.get('content-security-policy')).toMatch(/^sandbox/);
    expect(await (await get(name, '?json')).json()).toMatchObject({
      name,
      md5: createHash('md5').update(`<html>${name}`).digest('hex'),
      sha512: createHash('sha512').update(`<html>${name}`).digest('hex'),
    });
  }
  expect(await text('')).toContain('>~&amp;amp;&lt;br&gt;</a>');
  expect(await (await get('page.html', '', { headers: { range: 'bytes=1-4' } })).text()).toBe(
    'html',
  );
});

it('merges what the Index files say, links it, and finds entries by it', async () => {
  const tuid = uniqueName('id');
  await put('old/game', 'x');
  await tree.saveDirectory({
    path: top,
    index: `# old/game\ntuid: ${tuid}\n\nFrom *above*\n\n# lost\n`,
  });
  await tree.describe({
    path: at('old/game'),
    description: '# <script>',
    metadata: { ifwiki: [`Zork: ${tuid}`], tuid: [tuid] },
  });

  expect(await entry('old/game')).toMatchObject({
    metadata: { ifwiki: [`Zork: ${tuid}`], tuid: [tuid] },
    parent_descriptions: [{ directory: top, description: 'From *above*' }],
  });
  expect(await (await get('', '?json')).json()).toMatchObject({
    items: [
      { name: 'lost', kind: 'missing' },
      { name: 'old', kind: 'directory' },
    ],
    mentioned: [{ name: 'game' }],
  });
  const page = await text('old');
  for (const part of [
    `viewgame?id=${tuid}`,
    `ifwiki.org/Zork%3A_${tuid}`,
    '<em>above</em>',
    '# &lt;script&gt;',
  ])
    expect(page).toContain(part);
  for (const search of [{ key: 'TUID', value: tuid }, { value: `zork:_${tuid}` }])
    expect((await tree.list(search)).items).toMatchObject([{ path: at('old/game') }]);
  const stale = tree.saveDirectory({ path: top, index: '', previous_index: '0' });
  expect((await refusal(stale)).code).toBe('STALE_VERSION');
});

it('keeps every path working through moves, with descriptions and links', async () => {
  await put('a/b/file', 'bytes');
  await tree.describe({ path: at('a/b/file'), description: 'Own' });
  await tree.saveDirectory({ path: top, index: '# a/b/file\nkey: far\n' });
  await link('shortcut', 'a/b');

  await move('a/b/file', 'a/b/renamed');
  await move('a', 'x/y');
  await move('x/y/b', 'b');
  await move('x/y', 'a');

  for (const path of [
    'a/b/file',
    'a/b/renamed',
    'x/y/b/file',
    'x/y/b/renamed',
    'b/file',
    'shortcut/file',
  ]) {
    const { status, headers } = await get(path, '', { redirect: 'manual' });
    expect([path, status, headers.get('location')]).toEqual([
      path,
      301,
      `/archive/${top}/b/renamed`,
    ]);
  }
  expect(await entry('b/renamed')).toMatchObject({
    description: 'Own',
    metadata: { key: ['far'] },
  });
  expect(await entry('b')).toMatchObject({ linked_from: [at('shortcut')], counts: { files: 1 } });
  expect((await refusal(put('b/file', 'other'))).message).toMatch(/leads there for good/);
  expect((await refusal(put('x/y/new', 'other'))).code).toBe('CONFLICT');
  expect((await refusal(move('b', 'b/c'))).message).toMatch(/into itself/);
});

it('counts and dates a directory through uploads, links, moves and removals', async () => {
  const putIn = (path, year) =>
    tree.upload({
      path: at(path),
      file: asUpload(Buffer.from(year)),
      modified_at: `${year}-01-01T00:00:00Z`,
    });
  const state = async (path) => {
    const { counts, modified_at } = await entry(path);
    return [counts.files, counts.directories, modified_at?.slice(0, 4)];
  };
  await putIn('a/b/one', '2001');
  await putIn('far', '2005');
  await link('a/b/near', '../../far');
  await tree.saveDirectory({ path: at('a/b'), index: '# lost\n' });
  expect(await state('a/b')).toEqual([3, 0, '2005']);

  await putIn('far', '2003');
  await move('a', 'c');
  await move('c/b/one', 'c/one');
  expect(await state('c')).toEqual([1, 1, '2001']);
  expect(await state('c/b')).toEqual([2, 0, '2003']);

  await tree.remove({ path: at('c/b/near'), reason: 'Test' });
  expect(await state('c/b')).toEqual([1, 0, undefined]);
});

it('gives the master index in the order of a walk, though its texts fill several pages', async () => {
  const paths = ['a', 'a/Z', 'a-b', 'B'];
  const index = `${'x'.repeat(39)}\n`.repeat(1_000);
  const sections = Array.from({ length: 7 }, (_, n) => `# lost${n}\n${index}`).join('');
  for (const path of paths) await tree.saveDirectory({ path: at(path), index: sections });
  const master = async (name, pattern) =>
    (await (await fetch(`${site.url}/archive/${name}`)).text()).match(new RegExp(pattern, 'g'));

  expect(await master('Master-Index', `(?<=# if-archive/${top}/).*(?=:)`)).toEqual(paths);
  expect(await master('Master-Index.xml', `(?<=<path>if-archive/${top}/).*(?=/lost)`)).toEqual(
    paths.flatMap((path) => Array(7).fill(path)),
  );
  for (const path of paths) await tree.saveDirectory({ path: at(path), index: '' });
});

it('loses none of five files that race for one path, and gives one of two moves its way', async () => {
  const versions = ['1', '2', '3', '4', '5'];
  await Promise.all(versions.map((version) => put('game.tar.gz', version)));

  const names = ['game', 'old/game', 'old/game-2', 'old/game-3', 'old/game-4'];
  const kept = await Promise.all(names.map((name) => text(`${name}.tar.gz`)));
  expect(kept.toSorted()).toEqual(versions);
  expect(await put('game.tar.gz', kept[0])).toMatchObject({ changed: false, replaced: null });
  expect((await outcomes([move('old', 'one'), move('old', 'two')])).sort()).toEqual([
    'NOT_FOUND',
    'OK',
  ]);
});

it('refuses loops, escapes and names that a tree cannot hold', async () => {
  await put('dir/file', 'x');
  await link('one', 'dir/file');
  await link('two', 'one');

  expect(await text('two')).toBe('x');
  for (const [attempt, words] of [
    [() => link('one', 'two'), /loop/],
    [() => link('dir/up', '..'), /loop/],
    [() => link('out', '../../etc'), /out of the tree/],
    [() => link('nowhere', 'nothing'), /has no/],
    [() => put('../x', 'x'), /the name "\.\."/],
    [() => put('Index', 'x'), /the name "Index"/],
    [() => put('a\nb', 'x'), /control character/],
    [() => put('dir/file/below', 'x'), /is a file/],
    [() => tree.remove({ path: at('dir/file'), reason: 'Test' }), /link to it/],
  ])
    expect((await refusal(attempt())).message).toMatch(words);
  expect((await entry('dir')).counts).toEqual({ files: 1, directories: 0 });
  expect((await refusal((await newGuest(site)).api.tree.move({ path: top, to: 'x' }))).status).toBe(
    403,
  );
});

it('opens the members of a zip, unless its metadata says not to', async () => {
  await put(
    'x&all.zip',
    await zipOf(
      { 'a/<b>.html': '<script>', 'big.bin': Buffer.alloc(600_000, 7) },
      { compress: false },
    ),
  );
  await put('broken.zip', 'PK and no more than this');

  expect(await text('x&all.zip', '?contents')).toContain('a/&lt;b&gt;.html');
  const page = await get('x&all.zip', '?member=a/%3Cb%3E.html');
  expect([page.headers.get('content-type'), await page.text()]).toEqual(['text/plain', '<script>']);
  expect((await (await get('x&all.zip', '?member=big.bin')).arrayBuffer()).byteLength).toBe(
    600_000,
  );
  expect((await get('x&all.zip', '?member=none')).status).toBe(404);
  expect((await get('broken.zip', '?contents')).status).toBe(400);
  for (const metadata of [{ 'unbox-link': ['false'] }, { 'unbox-block': ['true'] }]) {
    await tree.describe({ path: at('x&all.zip'), metadata });
    expect((await get('x&all.zip', '?member=big.bin')).status).toBe(403);
  }
});

it("keeps a file when its curator's account goes, and drops its bytes when it is removed", async () => {
  const leaver = await newStaff(site, admin, 'moderator');
  const { entry: file } = await leaver.api.tree.upload({
    path: `${top}/`,
    file: asUpload(Buffer.from(top), 'kept'),
  });
  await eventually(async () => expect((await leaver.api.assets.getQuota()).assets).toBe(0));
  await admin.api.auth.eraseUser({ user_id: leaver.id });

  expect(await text('kept')).toBe(top);
  await tree.remove({ path: file.path, reason: 'Not ours to keep' });
  expect((await get('kept')).status).toBe(404);
  await eventually(() => refusal(admin.api.assets.get({ id: file.asset_id })));
});

it('imports a folder, leaves out what escapes or loops, and exports the rest as it was', async () => {
  const source = writeFolder(join(scratch, top), {
    Index: '\nAll of it\n\n# games/é\ntuid: 1\n',
    'games/é': 'one',
    'games/~&amp;<br>': '',
    'a-link': { to: 'z-link' },
    'z-link': { to: 'games/é' },
    'more/games': { to: '../games' },
  });
  const before = readFolder(source);
  writeFolder(source, {
    out: { to: '..' },
    'games/up': { to: '..' },
    round: { to: 'round' },
    '.hidden': 'x',
  });

  const first = await command('import', source, '--into', top);

  expect(first).toMatchObject({
    status: 1,
    out: expect.stringContaining('2 files, 1 Index file, 3 links'),
  });
  expect(first.errors).toMatch(
    /"games\/up": .*loop.*\n"out": .*out of the tree.*\n"round": .*loop/,
  );
  await move('more', 'moved');
  await move('moved', 'more');
  expect((await command('export', join(scratch, 'copy'))).status).toBe(0);
  expect(readFolder(join(scratch, 'copy', top))).toEqual(before);
  expect(JSON.parse(readFileSync(join(scratch, 'copy/.redirects.json')))).toMatchObject({
    [at('moved')]: at('more'),
  });
  expect(await command('import', join(scratch, 'copy'))).toMatchObject({
    status: 0,
    out: expect.stringContaining('0 files, 0 Index files, 0 links'),
  });
});

(existsSync(SAMPLES) ? it : it.skip)(
  'gives a real tree the entries of its reference Master-Index.xml',
  async () => {
    execFileSync('tar', ['-xzf', `${SAMPLES}/if-archive-tree.tar.gz`, '-C', scratch]);
    expect((await command('import', join(scratch, 'if-archive'), '--into', top)).status).toBe(0);
    const entriesOf = (xml) =>
      xml
        .replace(/\s+/g, ' ')
        .replace(/ ?([<>]) ?/g, '$1')
        .replace(/<parent>(if-archive)?<\/parent>/g, '')
        .match(/<(directory|file)><name>.*?<\/\1>(?=<file>|<directory><name>|<\/ifarchive>)/g);

    const served = entriesOf(await (await fetch(`${site.url}/archive/Master-Index.xml`)).text())
      .filter((one) => one.includes(`if-archive/${top}`))
      .map((one) => one.replaceAll(`/${top}`, '').replace('<parent>if-archive</parent>', ''));

    expect(served).toHaveLength(41);
    expect(served).toEqual(entriesOf(readFileSync(`${SAMPLES}/Master-Index.xml`, 'utf8')));
  },
);
