import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  administrator,
  eventually,
  newStaff,
  newUser,
  outcomes,
  outputOf,
  refusal,
  removeScratch,
  scratchFolder,
  sharedSite,
  uniqueName,
  unrealMap,
  visitor,
  zipOf,
} from '@playfield/testing';
import { archive, mapZip, submit, writeFiles } from './archive';

const site = sharedSite();
const scratch = scratchFolder();
const api = visitor(site);
let admin, ann, bob;

beforeAll(async () => {
  [admin, ann, bob] = await Promise.all([administrator(site), newUser(site), newUser(site)]);
});
afterAll(() => removeScratch(scratch));

const listed = async (query) => (await api.archive.list(query)).items.map(({ hash }) => hash);

describe('an upload to the archive', () => {
  it('becomes content that is found, downloaded, voted on and moderated', async () => {
    const [name, author] = [uniqueName('CTF'), uniqueName('maker')];
    const zip = await mapZip(name, { author });
    const { id: job, hash, state } = await submit(ann, zip, 'flags: 1.zip');
    const { content_id: id, files, ...entry } = await api.archive.get({ hash });

    expect(state).toBe('indexed');
    expect((await refusal(bob.api.archive.getUpload({ id: job }))).status).toBe(404);
    expect(entry).toMatchObject({ type: 'MAP', name, author, gametype: 'Capture The Flag' });
    const [file, shot] = await Promise.all(files.map((one) => fetch(site.url + one.download_path)));
    expect(Buffer.from(await file.arrayBuffer())).toEqual(zip);
    expect(shot.headers.get('content-type')).toBe('image/png');
    await bob.api.catalog.vote({ id, vote: 'up' });
    expect((await api.catalog.listContents({ q: author })).items).toMatchObject([
      { id, type: 'map', votes: { up: 1 }, thumbnail_path: files[1].thumbnail_path },
    ]);
    expect(await listed({ author, game: 'unreal tournament', type: ['MAP'] })).toEqual([hash]);

    await ann.api.catalog.addRevision({ id });
    expect((await api.archive.get({ hash })).files).toEqual(files);

    await admin.api.catalog.restrictContent({ id, restricted: true });
    expect(await listed({ author, hidden: true })).toEqual([]);
    expect((await refusal(api.archive.get({ hash }))).status).toBe(404);
    expect((await refusal(api.archive.getAuthor({ author }))).status).toBe(404);
  });

  it('is kept once when two send it, and what is known or corrupt costs no quota', async () => {
    const [first, second] = await Promise.all([newUser(site), newUser(site)]);
    const zip = await mapZip(uniqueName('DM'));
    const jobs = await Promise.all([submit(first, zip), submit(second, zip)]);
    const loser = jobs[0].state === 'known' ? first : second;

    expect(jobs.map(({ state }) => state).sort()).toEqual(['indexed', 'known']);
    expect(await submit(loser, unrealMap().subarray(0, 200), 'DM-Cut.unr')).toMatchObject({
      state: 'failed',
      error: 'DM-Cut.unr is cut short or damaged.',
    });
    expect(await loser.api.assets.getQuota()).toMatchObject({ assets: 0 });
    expect((await loser.api.archive.listUploads({ limit: 1 })).items).toMatchObject([
      { state: 'failed' },
    ]);
  });

  it('is kept out of lists, with the reason, if it cannot be classified', async () => {
    const name = uniqueName('odd');
    const { hash } = await submit(ann, await zipOf({ 'a.doc': name }), `${name}.zip`);
    expect((await api.archive.get({ hash })).record.reason).toContain('no file of a game');
    expect(await listed({ name })).toEqual([]);
    expect((await admin.api.archive.list({ name, hidden: true })).items).toMatchObject([{ hash }]);
  });

  it('is linked to other releases of the same work, until it is deleted', async () => {
    const name = uniqueName('DM');
    await Promise.all([4, 8].map(async (side) => submit(ann, await mapZip(name, { side }))));
    const { items } = await api.archive.list({ name });
    const newest = items.find(({ variation_of }) => !variation_of);
    expect(await listed({ variation_of: newest.hash })).toHaveLength(1);

    await ann.api.catalog.deleteContent({ id: newest.content_id });
    expect((await api.archive.list({ name })).items).toMatchObject([{ variation_of: null }]);
  });
});

describe('a curator', () => {
  const curate = (...args) =>
    outputOf(
      archive([...args, '--url', site.url, '--login', site.admin.login], {
        PLAYFIELD_PASSWORD: site.admin.password,
      }),
    );

  it('loses no edit to another, and gives no alias to two authors', async () => {
    const hash = uniqueName('').slice(1).repeat(5);
    const save = (name) =>
      admin.api.archive.save({
        hash,
        type: 'SKIN',
        version: 0,
        record: { contentType: 'SKIN', hash, name },
      });
    expect((await outcomes([save('A'), save('B')])).sort()).toEqual(['OK', 'STALE_VERSION']);
    const aliases = [uniqueName('alias')];
    const claim = () =>
      admin.api.archive.saveAuthor({ record: { name: uniqueName('one'), aliases } });
    expect((await outcomes([claim(), claim()])).sort()).toEqual(['CONFLICT', 'OK']);
  });

  it('sums up for each caller just what they find, as soon as it changes', async () => {
    const game = uniqueName('Game');
    const curator = await newStaff(site, admin, 'moderator');
    const save = (hash, type) =>
      curator.api.archive.save({ hash, type, record: { contentType: type, hash, game } });
    const hashes = [1, 2, 3].map(() => uniqueName('').slice(1).repeat(5));
    const [one, two] = await Promise.all(hashes.map((hash) => save(hash, 'SKIN')));
    const shelves = async (client, hidden = false) =>
      (await client.archive.summary({ hidden })).items
        .filter((shelf) => shelf.game === game)
        .map(({ type, count }) => `${count} ${type}`);
    expect(await shelves(api)).toEqual(['3 SKIN']);

    await save(two.hash, 'VOICE');
    await curator.api.catalog.updateContent({ id: one.content_id, privacy: 'friends' });
    expect(await shelves(api, true)).toEqual(['1 SKIN', '1 VOICE']);
    expect(await shelves(curator.api)).toEqual(['2 SKIN', '1 VOICE']);

    await curator.api.catalog.updateContent({ id: one.content_id, privacy: 'private' });
    await curator.api.catalog.deleteContent({ id: two.content_id });
    expect(await shelves(curator.api)).toEqual(['1 SKIN']);
    expect(await shelves(admin.api, true)).toEqual(['2 SKIN']);

    await bob.api.player.block({ user_id: curator.id });
    await eventually(async () => expect(await shelves(bob.api)).toEqual([]));
  });

  it('imports a data repository, and exports it as it was', async () => {
    const [game, name, alias] = [uniqueName('Game'), uniqueName('name'), uniqueName('alias')];
    const hash = uniqueName('').slice(1).repeat(5);
    const shelf = `${game}/Voices/G/${hash[0]}/${hash[1]}/${hash.slice(2, 8)}`;
    const files = {
      [`content/${shelf}/gruff_[${hash.slice(0, 8)}].yml`]: `--- !<VOICE>\ncontentType: "VOICE"\nunheardOf:\n  deep:\n  - 1\ngame: "${game}"\nname: "Gruff"\nauthor: "${alias}"\nhash: "${hash}"\n`,
      [`authors/${name}/author.yml`]: `---\nname: "${name}"\naliases:\n- "${alias}"\nmood: "calm"\n`,
      [`documents/${game}/guide/document.yml`]: `---\ngame: "${game}"\ntitle: "Guide"\nauthor: "${name}"\nname: "guide.md"\n`,
      [`documents/${game}/guide/guide.md`]:
        '# Hi <script>x</script>\n\n[notes](more/notes.txt) [no](javascript:x)\n',
      [`documents/${game}/guide/more/notes.txt`]: 'notes',
    };
    const [source, copy] = [writeFiles(join(scratch, 'source'), files), join(scratch, 'copy')];
    await curate('import', '--content-path', source);

    const { items, next_cursor } = await api.archive.list({ author: alias, limit: 1 });
    expect(items).toMatchObject([{ name: 'Gruff', author: name }]);
    const [guide] = (await api.archive.list({ author: alias, cursor: next_cursor })).items;
    expect((await api.archive.get(guide)).html).toBe(
      `<h1>Hi &lt;script&gt;x&lt;/script&gt;</h1>\n<p><a href="${guide.files[0].download_path}">notes</a> [no](javascript:x)</p>\n`,
    );
    expect((await api.archive.listAuthors({ name: alias })).items).toMatchObject([
      { name, count: 2 },
    ]);
    expect((await api.archive.summary({ author: name })).items).toMatchObject([
      { game, type: 'DOCUMENT', count: 1 },
      { game, type: 'VOICE', count: 1 },
    ]);

    await outputOf(archive(['export', '--content-path', copy, '--url', site.url]));
    for (const [path, text] of Object.entries(files))
      expect(readFileSync(join(copy, path), 'utf8')).toBe(text);
  });

  it('indexes into the platform, from where anyone installs by hash', async () => {
    const name = uniqueName('DM');
    await curate('index', writeFiles(join(scratch, 'in'), { 'a.zip': await mapZip(name) }));
    const [hash] = await listed({ name });
    await curate('set', hash, 'author', name);
    expect(await api.archive.get({ hash })).toMatchObject({
      author: name,
      files: [{ role: 'file' }, { role: 'image' }],
    });

    await outputOf(archive(['install', hash, join(scratch, 'game'), '--url', site.url]));
    expect(existsSync(join(scratch, 'game/Maps', `${name}.unr`))).toBe(true);
  });
});
