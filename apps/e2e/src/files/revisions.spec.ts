import { randomUUID } from 'node:crypto';
import {
  actor,
  administrator,
  asUpload,
  eventually,
  newGame,
  newGuests,
  newServer,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  visitor,
  zipOf,
} from '@playfield/testing';
import { newWork, picture, revise, sha256Of, upload } from './files';

const site = sharedSite();
const anybody = { api: visitor(site) };
let author, helper, admin, buyer, stranger;

beforeAll(async () => {
  [author, helper, admin, [buyer, stranger]] = await Promise.all([
    newUser(site),
    newUser(site),
    administrator(site),
    newGuests(site, 2),
  ]);
});

const fetchFile = ({ api }, { id }, index = 0, number = 1) =>
  api.catalog.downloadFile({ id, number, index });

describe('a revision', () => {
  it('holds assets of every type in the order given', async () => {
    const types =
      'sound image texture texture3d mesh animation gameobject world character file'.split(' ');
    const [{ id }, asset] = await Promise.all([newWork(author), upload(author, 'bytes')]);
    const assets = types.map((type) => ({
      asset_id: asset.id,
      type,
      type_name: 'LOD',
      path: `a\\${type}`,
    }));

    const revision = await author.api.catalog.addRevision({ id, assets, version: 'v0.3.1+build7' });

    expect(revision).toMatchObject({ number: 1, version: '0.3.1', user_id: author.id });
    expect(revision.assets).toMatchObject(
      types.map((type, index) => ({
        type,
        index,
        type_name: 'lod',
        path: `a/${type}`,
        sha256: sha256Of('bytes'),
      })),
    );
    expect((await anybody.api.catalog.listRevisions({ id })).items).toMatchObject([
      { id: revision.id },
    ]);
  });

  it('gives a version to one of those who race for it, and never again', async () => {
    const work = await newWork(author);
    const add = () => revise(author, work, {}, { version: '1.0.0' });

    const results = await outcomes([add(), add(), add()]);
    await author.api.catalog.withdrawRevision({ id: work.id, number: 1 });

    expect(results.sort()).toEqual(['CONFLICT', 'CONFLICT', 'OK']);
    expect((await refusal(add())).code).toBe('CONFLICT');
    expect(await revise(author, work)).toMatchObject({ number: 2, version: '2.0.0' });
  });

  it.each([
    [{ '../up': 'x' }, {}, /must be relative/],
    [{ 'C:/boot': 'x' }, {}, /must not hold/],
    [{ 'a/nul.txt': 'x' }, {}, /Windows/],
    [{ 'Map.json': 'x', 'map.JSON': 'y' }, {}, /cannot both be/],
    [{ 'a/b': 'x', a: 'y' }, {}, /cannot both be/],
    [{}, { version: '1.2' }, /semantic version/],
    [{}, { dependencies: [{ content_id: 1, range: 'newest' }] }, /no range/],
  ])('refuses %j %j', async (files, fields, message) => {
    const error = await refusal(revise(author, await newWork(author), files, fields));

    expect([error.status, error.message]).toEqual([400, expect.stringMatching(message)]);
  });

  it("takes a co-author's files and earlier ones, but nobody else's", async () => {
    const { id } = await newWork(author);
    const [{ asset_id }] = (await revise(author, { id }, { 'map.json': randomUUID() })).assets;
    const add = (asset_id) => helper.api.catalog.addRevision({ id, assets: [{ asset_id }] });
    expect((await refusal(add(asset_id))).status).toBe(403);

    await author.api.catalog.addCoAuthor({ id, user_id: helper.id });

    expect((await add(asset_id)).assets).toMatchObject([{ path: 'map.json' }]);
    expect((await refusal(add((await upload(author)).id))).status).toBe(404);
  });

  it('turns a closed file into a preview only for the author', async () => {
    const [work, closed] = [await newWork(author), randomUUID()];
    const { id } = work;
    const [{ asset_id }] = (await revise(author, work, { 'map.json': closed })).assets;
    await author.api.catalog.addCoAuthor({ id, user_id: helper.id });
    const show = ({ api }) =>
      api.catalog.addRevision({ id, assets: [{ asset_id, type_name: 'Icon' }] });

    expect((await refusal(show(helper))).message).toMatch(/"map.json" is for owners only/);
    expect((await refusal(revise(helper, work, { preview: closed }))).status).toBe(403);
    await revise(helper, work, { preview: randomUUID() });
    await show(author);
    expect((await show(helper)).number).toBe(4);
  });

  it('keeps its assets from deletion, and frees them when it goes', async () => {
    const work = await newWork(author);
    const before = await author.api.assets.getQuota();
    const [{ asset_id: id }] = (await revise(author, work, { a: randomUUID() })).assets;
    expect((await refusal(author.api.assets.delete({ id }))).code).toBe('CONFLICT');

    await author.api.catalog.deleteContent({ id: work.id });

    await eventually(async () => expect(await author.api.assets.getQuota()).toEqual(before));
  });
});

describe("an item's files", () => {
  it('are for its owners, its previews for all who see it, and all for all once it is open', async () => {
    const hat = await newWork(author, { type: 'hat', onsale: true });
    const { id } = hat;
    await revise(author, hat, { 'art/hat.png': await picture(), 'preview.png': await picture() });
    await buyer.api.catalog.purchase({ id });
    const secret = { id, number: 1, index: 0 };

    expect((await fetchFile(buyer, hat)).headers.get('content-disposition')).toContain('=hat.png');
    expect((await fetch((await buyer.api.catalog.createFileLink(secret)).url)).status).toBe(200);
    expect((await fetchFile(anybody, hat, 1)).status).toBe(200);
    const { catalog } = stranger.api;
    const { thumbnail_path } = await catalog.getContent({ id });
    expect(thumbnail_path).toBe(`/v1/contents/${id}/revisions/1/files/1/thumbnail`);
    for (const call of [catalog.downloadFile, catalog.fileThumbnail, catalog.createFileLink])
      expect((await refusal(call(secret))).code).toBe('PURCHASE_REQUIRED');
    expect((await catalog.getRevision(secret)).assets[0].asset_id).toBeNull();
    await revise(author, hat);
    expect((await refusal(author.api.catalog.withdrawRevision(secret))).code).toBe('CONFLICT');

    await author.api.catalog.updateContent({ id, open_source: true });
    expect((await fetchFile(anybody, hat)).status).toBe(200);

    const closed = await author.api.catalog.updateContent({ id, privacy: 'private' });
    expect(closed.thumbnail_path).toBeNull();
    expect((await refusal(fetchFile(stranger, hat, 1))).status).toBe(404);
    expect((await refusal(catalog.listRevisions({ id }))).status).toBe(404);
    expect((await fetchFile(buyer, hat)).status).toBe(200);
  });

  it("of a game reach its author's servers, and not those that strangers host", async () => {
    const work = await newWork(author, { type: 'game' });
    await revise(author, work, { 'maps.pak': 'closed' });
    await author.api.game.updateSettings({ game: work.slug, open_hosting: true });
    const hosts = [author, await newUser(site)];

    const servers = await Promise.all(hosts.map((host) => newServer(site, host, work.slug)));

    expect(await outcomes(servers.map((server) => fetchFile(server, work)))).toEqual([
      'OK',
      expect.stringMatching(/FORBIDDEN|PURCHASE_REQUIRED/),
    ]);
  });

  it('count as one download for each person who takes them', async () => {
    const work = await newWork(author, { open_source: true });
    await revise(author, work, { a: 'a', b: 'b', preview: 'c' });

    await Promise.all([0, 1, 0, 1].map((index) => fetchFile(buyer, work, index)));
    await Promise.all([
      fetchFile(anybody, work),
      fetchFile(author, work),
      fetchFile(stranger, work, 2),
    ]);

    expect((await anybody.api.catalog.getContent(work)).downloads).toBe(2);
  });
});

describe('a game that is not for everyone', () => {
  async function publish(changes) {
    const { id, slug: game } = await newGame(author);
    await author.api.catalog.updateContent({ id, ...changes });
    const file = asUpload(
      await zipOf({ 'index.html': 'page', 'js/a.js': 'code', 'thumbnail.png': 'cover' }),
    );
    const version = await author.api.catalog.addVersion({ game, file });
    return {
      id,
      game,
      ...version,
      passOf: ({ api }) => api.catalog.createPlayPass({ game, version: 1 }),
    };
  }

  it('plays under a pass for its author alone while it is private', async () => {
    const { play_url, needs_pass, passOf, game } = await publish({ privacy: 'private' });
    const other = await publish({ privacy: 'private' });

    const pass = await passOf(author);
    const script = await fetch(new URL('js/a.js', pass.play_url));

    expect(needs_pass).toBe(true);
    expect([await script.text(), script.headers.get('cache-control')]).toEqual([
      'code',
      'private, no-cache',
    ]);
    expect((await fetch(play_url)).status).toBe(404);
    expect((await fetch(`${play_url}thumbnail.png`)).status).toBe(404);
    expect((await refusal(passOf(stranger))).status).toBe(404);
    expect((await fetch(pass.play_url.replace(game, other.game))).status).toBe(403);
  });

  it("plays for the author's friends, for as long as they are friends", async () => {
    const { passOf } = await publish({ privacy: 'friends' });
    expect((await refusal(passOf(helper))).status).toBe(404);

    await helper.api.player.befriend({ user_id: author.id });
    await author.api.player.befriend({ user_id: helper.id });
    const pass = await eventually(() => passOf(helper));
    expect(await (await fetch(pass.play_url)).text()).toBe('page');

    await author.api.player.unfriend({ user_id: helper.id });
    await eventually(async () => expect((await fetch(pass.play_url)).status).toBe(404));
  });

  it('shows only its cover until it is bought, and stops with a refund', async () => {
    const prices = [{ currency: 'whole', price: 5 }];
    const { id, play_url, thumbnail_path, passOf } = await publish({ onsale: true, prices });
    expect((await fetch(play_url)).status).toBe(402);
    expect(await (await fetch(site.url + thumbnail_path)).text()).toBe('cover');
    expect((await refusal(passOf(buyer))).code).toBe('PURCHASE_REQUIRED');

    await admin.api.catalog.grant({ user_id: buyer.id, currency: 'whole', amount: 5 });
    const ownership = await buyer.api.catalog.purchase({ id, currency: 'whole' });
    const pass = await passOf(buyer);
    expect(await (await fetch(pass.play_url)).text()).toBe('page');

    await admin.api.catalog.refund({ id: ownership.id });
    await eventually(async () => expect((await fetch(pass.play_url)).status).toBe(402));
  });

  it("does not give a free game's closed files to a player token", async () => {
    const { id, game, needs_pass } = await publish({});
    const player = actor(site, (await stranger.api.auth.createPlayerToken({ game })).token);

    expect(needs_pass).toBe(false);
    expect((await refusal(fetchFile(player, { id }))).code).toBe('PURCHASE_REQUIRED');
    expect((await fetchFile(author, { id })).headers.get('content-type')).toBe('application/zip');
  });
});
