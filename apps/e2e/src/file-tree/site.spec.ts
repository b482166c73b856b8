import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  administrator,
  asUpload,
  refusal,
  removeScratch,
  scratchFolder,
  startTestPlatform,
  TEST_PASSWORD,
  trackZip,
  visitor,
  zipOf,
} from '@playfield/testing';
import sharp from 'sharp';
import { expectAccessible } from '../browser/audit';
import { act, answer, button, describeInBrowser, fill, link, signIn } from '../browser/portal';
import { archiveCommand, readFolder } from './folders';

// A platform of its own: a site holds all that is public, so other tests' work must not show.
const scratch = scratchFolder();
const out = join(scratch, 'site');
const ODD = '~&amp;<br>';
let site, admin, pictures, firstRun, doomed;

const sha1 = (text) => createHash('sha1').update(text).digest('hex');
const www = (...flags) =>
  archiveCommand(
    site,
    admin.token,
    'www',
    out,
    '--images',
    '--files',
    '--site-url',
    'https://example.com/a',
    ...flags,
  );
const addTrack = async (name) =>
  admin.api.tracks.upload({ file: asUpload(await trackZip({ name })) });

async function addEntry(name, fields = {}, files = []) {
  const [hash, type] = [sha1(name), fields.contentType ?? 'MAP'];
  const record = {
    contentType: type,
    hash,
    name,
    game: 'Unreal Tournament',
    author: 'Ann',
    ...fields,
  };
  return admin.api.archive.save({ hash, type, record, files });
}

beforeAll(async () => {
  site = await startTestPlatform({
    PLAYFIELD_COMPACT: 'on',
    PLAYFIELD_REVIEW: 'before',
    PLAYFIELD_TREE_CLOSED_DIRECTORIES: 'other, /big%20zips/',
    PLAYFIELD_TRACK_EDITOR_URL: 'https://example.com/rallysported/',
  });
  admin = await administrator(site);
  const png = await sharp({ create: { width: 64, height: 48, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  pictures = createServer((_, response) => response.end(png));
  await new Promise((resolve) => pictures.listen(0, '127.0.0.1', resolve));
  const held = async (path, bytes, role) => ({
    path,
    role,
    asset_id: (await admin.api.assets.upload({ file: asUpload(bytes, path) })).id,
  });

  const { archive, tree, catalog } = admin.api;
  await archive.saveAuthor({ record: { name: 'Ann', aliases: ['Annie'] } });
  await addEntry(
    'DM-Deck',
    { gametype: 'DeathMatch', downloads: [{ url: 'https://example.com/deck.zip' }] },
    [await held('deck.zip', Buffer.from('deck'), 'file'), await held('shot.png', png, 'image')],
  );
  await addEntry(ODD, {
    gametype: '../<i>',
    author: 'Annie',
    downloads: [{ url: 'javascript:alert(1)' }],
    attachments: [
      { type: 'IMAGE', name: 'far', url: `http://127.0.0.1:${pictures.address().port}/far.png` },
    ],
  });
  doomed = await addEntry('Doomed', { contentType: 'SKIN', game: 'Rune', author: 'Łukasz' });
  await catalog.updateContent({ id: (await addEntry('Secret')).content_id, privacy: 'friends' });
  const path = 'documents/guide/document.yml';
  await archive.save({
    hash: sha1(path),
    type: 'DOCUMENT',
    path,
    record: { title: 'Guide', game: 'Unreal Tournament', author: 'Ann' },
    text: '# Start\n\n![map](map.png) [gone](gone.md) <script>alert(1)</script>',
    files: [await held('map.png', png, 'image')],
  });
  await catalog.moderate({ id: (await addTrack('Lake')).content_id, action: 'approve' });
  for (const file of [`was/"q"/${ODD}`, 'Games/x&all.txt', 'games/index.html'])
    await tree.upload({ path: file, file: asUpload(Buffer.from(file)) });
  await tree.move({ path: 'was', to: 'now' });
  await tree.link({ path: 'games/more', target: '../now' });
  await tree.saveDirectory({
    path: '',
    index: `\n</if-archive/Games#x&all.txt> </if-archive/was/"q"/> </if-archive/none>\n\n# lost\n`,
  });
  firstRun = await www();
});

afterAll(async () => {
  pictures?.close();
  await site?.stop();
  removeScratch(scratch);
});

describeInBrowser('in a browser', (visit) => {
  it('a crawl of the site from disk finds every page of the sitemap, and no broken link', async () => {
    expect(firstRun).toMatchObject({ status: 0, errors: '' });
    const { page, problems } = await visit(site, {
      viewport: { width: 375, height: 700 },
      offline: true,
    });
    const root = `${pathToFileURL(out)}/`;
    const [pages, links, anchors] = [new Set([`${root}index.html`]), new Set(), new Set()];

    for (const url of pages) {
      await page.goto(url);
      const found = await page.evaluate(async () => {
        await Promise.all(
          [...document.images].map((image) => ((image.loading = 'eager'), image.decode())),
        );
        return {
          links: [...document.links].map(({ href }) => href),
          ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
          overflow: document.documentElement.scrollWidth - innerWidth,
        };
      });
      expect([url, found.overflow]).toEqual([url, 0]);
      for (const id of found.ids) anchors.add(`${url}#${id}`);
      for (const href of found.links) links.add(href);
      for (const href of found.links)
        if (/^file:.*\.html(#|$)/.test(href)) pages.add(href.split('#')[0]);
    }

    const local = [...links].filter((href) => href.startsWith('file:'));
    expect(
      local.filter((href) =>
        href.includes('#') ? !anchors.has(href) : !existsSync(fileURLToPath(href)),
      ),
    ).toEqual([]);
    expect([...links].filter((href) => !local.includes(href)).sort()).toEqual([
      'https://example.com/deck.zip',
      expect.stringMatching(/^https:\/\/example.com\/rallysported\/\?track=track\./),
    ]);
    const mapped = readFileSync(join(out, 'sitemap.xml'), 'utf8').match(
      /(?<=example\.com\/a\/)[^<]+/g,
    );
    expect(mapped).toEqual(
      [...pages, `${root}search.html`].map((url) => url.slice(root.length)).sort(),
    );
    expect(JSON.stringify(readFolder(out))).not.toContain('Secret');

    await page.getByRole('searchbox').fill('&AMP;<br');
    await page.keyboard.press('Enter');
    await page.getByText('2 found').waitFor();
    await link(page, ODD).first().click();
    await link(page, 'Ann').click();
    await page.getByText('3 entries. Also known as Annie').waitFor();
    await page.goto(`${root}tree/was/index.html`);
    await page.waitForURL(`${root}tree/now/index.html`);
    expect(problems).toEqual([]);
  });

  it('a newcomer registers, adds a track that waits for review, and deletes it', async () => {
    const { page, problems } = await visit(site);
    await page.goto('/rallysport-content/tracks/?form=add');
    await link(page, 'Create one').click();
    await fill(page, {
      Username: 'racer',
      'E-mail address': 'racer@example.com',
      Password: TEST_PASSWORD,
    });
    await button(page, 'Create the account').click();
    const upload = async (name) => {
      await link(page, 'Add a track').click();
      await page.getByLabel("The track's zip").setInputFiles({
        name: 'a.zip',
        mimeType: 'application/zip',
        buffer: await trackZip({ name }),
      });
      await button(page, 'Upload').click();
    };

    for (const name of ['One', 'Two', 'Three']) {
      await upload(name);
      await page.getByText('Waiting for review').waitFor();
    }
    const id = new URL(page.url()).searchParams.get('id');
    expect((await refusal(visitor(site).tracks.get({ id }))).status).toBe(404);
    await upload('Four');
    await page.getByText('At most 3 of your tracks may wait for review').waitFor();
    await page.goto(`/rallysport-content/tracks/?id=${id}`);
    await link(page, 'Delete').click();
    await button(page, 'Delete Three').click();
    await page.getByRole('heading', { name: 'Your tracks' }).waitFor();

    expect(await page.locator('.card').count()).toBe(2);
    expect([await page.evaluate(() => document.cookie), problems]).toEqual(['', []]);
  });

  it('a curator uploads, describes, links and moves a file', async () => {
    const { page, problems } = await visit(site);
    await signIn(page, { username: site.admin.login, password: site.admin.password });
    await page.goto('/admin/files?path=games');

    await button(page, 'Upload').click();
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a&b.z5', mimeType: 'text/plain', buffer: Buffer.from('story') });
    await answer(page, 'Upload');
    await act(page, 'a&b.z5', 'Describe');
    await answer(page, 'Save', { Description: 'A *story*', Metadata: 'tuid: abc\ntuid: def' });
    await act(page, 'a&b.z5', 'Link to it');
    await answer(page, 'Link', { 'Path of the link': 'best.z5' });
    await act(page, 'a&b.z5', 'Move');
    await answer(page, 'Move', { 'New path': 'games/z/story.z5' });
    await link(page, 'z').click();
    await link(page, 'story.z5').waitFor();

    await page.goto('/archive/games/z/');
    await link(page, 'IFDB: def ↗').waitFor();
    await expectAccessible(page);
    for (const path of ['best.z5', 'games/a%26b.z5'])
      expect(await (await fetch(`${site.url}/archive/${path}`)).text()).toBe('story');
    expect(problems).toEqual([]);
  });
});

it('rewrites only what changed, removes what is gone, and leaves other files alone', async () => {
  await www();
  writeFileSync(join(out, 'CNAME'), 'example.com');
  const before = readFolder(out);
  await admin.api.catalog.deleteContent({ id: doomed.content_id });
  rmSync(join(out, 'site.css'));

  expect((await www()).status).toBe(0);

  const after = readFolder(out);
  expect(Object.keys(after).filter((path) => String(after[path]) !== String(before[path]))).toEqual(
    [
      '.playfield-site',
      'authors/index.html',
      'authors/letter-a.html',
      'index.html',
      'search-index.js',
      'site.css',
      'sitemap.xml',
    ],
  );
  expect(Object.keys(after).filter((path) => /rune|doomed|CNAME/.test(path))).toEqual(['CNAME']);
  expect(await archiveCommand(site, '', 'www', scratch)).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/neither empty/),
  });
});

it('closes the packages below the directories that the operator names, and no others', async () => {
  const file = asUpload(await zipOf({ 'a.txt': 'a' }));
  const statuses = [];
  for (const path of ['big zips/deep/a.zip', 'big zips 2/a.zip']) {
    await admin.api.tree.upload({ path, file });
    statuses.push((await fetch(`${site.url}/archive/${path}?member=a.txt`)).status);
  }
  expect(statuses).toEqual([403, 200]);
});
