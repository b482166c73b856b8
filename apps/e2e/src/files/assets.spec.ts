import { randomBytes, randomUUID } from 'node:crypto';
import {
  eventually,
  newUser,
  refusal,
  sharedSite,
  sqlAs,
  TEST_PASSWORD,
  visitor,
} from '@playfield/testing';
import sharp from 'sharp';
import { bytesOf, picture, sha256Of, upload, watchStorage } from './files';

const site = sharedSite();
const anybody = visitor(site);
let ada, bob;

beforeAll(async () => {
  [ada, bob] = await Promise.all([newUser(site), newUser(site)]);
});

const publish = (bytes, name) => upload(ada, bytes, name, { public: true });
const get = (path, init) => fetch(site.url + path, init);

describe('an upload', () => {
  it('keeps its labels, and comes back byte for byte', async () => {
    const bytes = randomBytes(3_000_000);
    const labels = { asset_tag: 'level', source: 'A scan', source_uri: 'https://example.com/a' };

    const asset = await upload(ada, bytes, 'level.dat', labels);

    expect(asset).toMatchObject({
      ...labels,
      user_id: ada.id,
      originalname: 'level.dat',
      filesize: bytes.length,
      sha256: sha256Of(bytes),
      upload_ip: '127.0.0.1',
      public: false,
    });
    expect(sha256Of(await bytesOf(ada.api.assets.download(asset)))).toBe(asset.sha256);
    expect((await ada.api.assets.list({ asset_tag: 'level' })).items).toEqual([asset]);
  });

  it.each([
    ['image/png', () => picture()],
    ['image/svg+xml', () => '<?xml version="1.0"?>\n<!-- art -->\n<svg xmlns="x"/>'],
    ['text/html', () => Buffer.from('\ufeff<!DOCTYPE html><p>Hi', 'utf16le')],
    ['application/json', () => '{"entities": []}'],
    ['application/pdf', () => '%PDF-1.4\n'],
    ['text/plain', () => 'BM is how a bitmap starts, too'],
    ['text/plain', () => 'alert(1)'],
    ['application/octet-stream', () => Buffer.from([1, 2, 3, 0, 9])],
    ['application/octet-stream', () => ''],
  ])('is %s by its bytes, whatever its name and its sender say', async (mimetype, make) => {
    const file = new File([await make()], 'photo.jpg', { type: 'image/jpeg' });

    expect(await ada.api.assets.upload({ file })).toMatchObject({ mimetype });
  });

  it('leaves nothing if a field after the file is wrong', async () => {
    const bytes = randomUUID();

    const error = await refusal(upload(ada, bytes, 'a.txt', { public: 'perhaps' }));

    expect(error.message).toBe('public must be true or false.');
    expect((await ada.api.assets.list({ sha256: sha256Of(bytes) })).items).toEqual([]);
  });
});

describe('the same bytes', () => {
  it("are stored once, are named as a duplicate only to their own uploader, and outlast another's copy", async () => {
    const bytes = randomUUID();
    const leaver = await newUser(site);
    const [first, theirs] = await Promise.all([upload(ada, bytes), upload(leaver, bytes)]);
    const second = await upload(ada, bytes);
    const stored = await watchStorage(theirs.id);

    expect([first, theirs, second].map((one) => one.duplicate_of)).toEqual([null, null, first.id]);
    expect((await bob.api.assets.list({ sha256: first.sha256 })).items).toEqual([]);
    await eventually(async () =>
      expect(
        await sqlAs(site, 'assets', 'SELECT FROM blobs WHERE sha256 = $1', [first.sha256]),
      ).toHaveLength(1),
    );

    await leaver.api.auth.erase({ password: TEST_PASSWORD });
    await eventually(async () =>
      expect(await sqlAs(site, 'assets', 'SELECT FROM assets WHERE id = $1', [theirs.id])).toEqual(
        [],
      ),
    );
    expect(await (await ada.api.assets.download(first)).text()).toBe(bytes);
    expect(await stored()).toEqual(['file']);
  });
});

describe('an image', () => {
  it('gets a thumbnail, turned as the camera was', async () => {
    const photo = await sharp(await picture(2_000, 1_000))
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();

    const asset = await publish(photo, 'photo.jpg');

    expect(asset).toMatchObject({ width: 1_000, height: 2_000 });
    expect(await sharp(await bytesOf(get(asset.thumbnail_path))).metadata()).toMatchObject({
      format: 'webp',
      width: 256,
      height: 512,
    });
  });

  it('is kept without one if it has too many pixels, or is damaged', async () => {
    const huge = await publish(await picture(8_193, 8_192), 'huge.png');
    const cut = await publish((await picture()).subarray(0, 500), 'cut.png');

    expect(huge).toMatchObject({ width: 8_193, thumbnail_path: null });
    expect(cut).toMatchObject({ mimetype: 'image/png', thumbnail_path: null });
    expect((await refusal(ada.api.assets.thumbnail(huge))).status).toBe(404);
  });
});

describe('serving', () => {
  it('answers Range, If-Range, HEAD and If-None-Match', async () => {
    const { path, sha256 } = await publish('0123456789', 'digits.txt');
    const etag = `"${sha256}"`;

    const tail = await get(path, { headers: { range: 'bytes=-3', 'if-range': etag } });
    const stale = await get(path, { headers: { range: 'bytes=-3', 'if-range': '"old"' } });
    const head = await get(path, { method: 'HEAD' });

    expect([tail.status, tail.headers.get('content-range'), await tail.text()]).toEqual([
      206,
      'bytes 7-9/10',
      '789',
    ]);
    expect(await stale.text()).toBe('0123456789');
    expect(Object.fromEntries(head.headers)).toMatchObject({ etag, 'content-length': '10' });
    expect((await get(path, { headers: { 'if-none-match': etag } })).status).toBe(304);
    expect((await get(path, { headers: { range: 'bytes=10-' } })).status).toBe(416);
  });

  it.each([
    ['Карта 地図 🗺.txt', '_____ __ _.txt'],
    ['Café "Noir".txt', 'Cafe _Noir_.txt'],
  ])('names the download %s', async (name, plain) => {
    const { path } = await publish('text', name);

    const header = (await get(path)).headers.get('content-disposition');

    expect(header).toContain(`filename="${plain}"`);
    expect(decodeURIComponent(header.split("UTF-8''")[1])).toBe(name);
  });

  it('shows an image, and has a page or a drawing saved and sandboxed', async () => {
    const files = [await picture(), '<html><script>1</script>', '<svg onload="1"/>'];

    const answers = await Promise.all(files.map(async (bytes) => get((await publish(bytes)).path)));

    const firstWords = (name) => answers.map(({ headers }) => headers.get(name).split(';')[0]);
    expect(firstWords('content-disposition')).toEqual(['inline', 'attachment', 'attachment']);
    expect(firstWords('content-security-policy')).toEqual(['sandbox', 'sandbox', 'sandbox']);
  });
});

describe('a private asset', () => {
  it('is not there for others, until they have a signed link, and only while that lasts', async () => {
    const [asset, other] = [await upload(ada, await picture()), await upload(ada)];
    for (const { assets } of [anybody, bob.api]) {
      for (const call of [assets.get, assets.download, assets.thumbnail])
        expect((await refusal(call({ id: asset.id }))).status).toBe(404);
    }
    expect((await refusal(bob.api.assets.createLink({ id: asset.id }))).status).toBe(404);

    const { url, thumbnail_url } = await ada.api.assets.createLink({ id: asset.id });
    const brief = await ada.api.assets.createLink({ id: asset.id, expires_in: 1 });

    const answer = await fetch(url);
    expect(answer.headers.get('cache-control')).toMatch(/^private/);
    expect(sha256Of(await bytesOf(answer))).toBe(asset.sha256);
    expect((await fetch(thumbnail_url)).status).toBe(200);
    expect((await fetch(url.replace(asset.id, other.id))).status).toBe(403);
    expect((await fetch(url.replace('token=', 'token=z'))).status).toBe(403);
    await eventually(async () => expect((await fetch(brief.url)).status).toBe(403));
  });
});

describe('a deleted asset', () => {
  it('is served to nobody, until its uploader restores it', async () => {
    const { id, path } = await publish(randomUUID());
    const { url } = await ada.api.assets.createLink({ id });
    expect((await refusal(bob.api.assets.delete({ id }))).status).toBe(403);
    expect((await anybody.assets.get({ id })).upload_ip).toBeNull();

    await ada.api.assets.delete({ id });

    expect([(await get(path)).status, (await fetch(url)).status]).toEqual([404, 404]);
    expect((await ada.api.assets.list({ deleted: true })).items).toMatchObject([{ id }]);
    await ada.api.assets.restore({ id });
    expect((await get(path)).status).toBe(200);
  });
});
