import { randomBytes } from 'node:crypto';
import { get } from 'node:http';
import { asUpload, newGame, newUser, refusal, sharedSite, zipOf } from '@playfield/testing';

const site = sharedSite();
const PAGE = '<!doctype html><title>Game</title>';
let author;

beforeAll(async () => {
  author = await newUser(site);
});

async function upload(game, files, by = author) {
  const zip = Buffer.isBuffer(files) ? files : await zipOf(files);
  return by.api.catalog.addVersion({ game, file: asUpload(zip) });
}

async function publish(files) {
  const { slug } = await newGame(author);
  return { slug, ...(await upload(slug, files)) };
}

/** `fetch` lets no one set `Host` or `Sec-Fetch-Dest`. */
function browse(path, headers) {
  return new Promise((resolve) =>
    get(site.url + path, { headers }, (answer) => resolve(answer.resume())),
  );
}

describe('an uploaded version', () => {
  it('is served byte for byte, with the right types', async () => {
    const engine = randomBytes(3_000_000);
    const { play_url } = await publish({
      'index.html': PAGE,
      'bin/engine.wasm': engine,
      'empty.js': '',
    });

    const [page, wasm, empty] = await Promise.all(
      ['', 'bin/engine.wasm', 'empty.js'].map((path) => fetch(play_url + path)),
    );

    expect([page.headers.get('content-type'), await page.text()]).toEqual(['text/html', PAGE]);
    expect(wasm.headers.get('content-type')).toBe('application/wasm');
    expect(engine.equals(Buffer.from(await wasm.arrayBuffer()))).toBe(true);
    expect([empty.status, await empty.text()]).toEqual([200, '']);
  });

  it('plays when it was zipped in a folder and its links are in the wrong case', async () => {
    const { play_url } = await publish({
      'My Game/Index.html': PAGE,
      'My Game/Art/Héro 1%.PNG': 'hero',
    });

    expect(await (await fetch(play_url)).text()).toBe(PAGE);
    expect(await (await fetch(`${play_url}art/${encodeURIComponent('héro 1%.png')}`)).text()).toBe(
      'hero',
    );
  });

  it('answers Range, HEAD and If-None-Match', async () => {
    const { play_url } = await publish({ 'index.html': PAGE, 'song.ogg': '0123456789' });
    const song = (init) => fetch(`${play_url}song.ogg`, init);

    const part = await song({ headers: { range: 'bytes=2-4' } });
    const head = await song({ method: 'HEAD' });

    expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
      206,
      'bytes 2-4/10',
      '234',
    ]);
    expect(head.headers.get('content-length')).toBe('10');
    expect((await song({ headers: { 'if-none-match': head.headers.get('etag') } })).status).toBe(
      304,
    );
    expect((await song({ headers: { range: 'bytes=10-' } })).status).toBe(416);
    expect((await fetch(`${play_url}missing.ogg`, { method: 'HEAD' })).status).toBe(404);
  });

  it('gets a number of its own when uploads end together', async () => {
    const { slug: game } = await newGame(author);

    const versions = await Promise.all(
      [1, 2, 3, 4].map(() => upload(game, { 'index.html': PAGE })),
    );

    expect(versions.map(({ version }) => version).sort()).toEqual([1, 2, 3, 4]);
    expect((await author.api.catalog.getGame({ game })).latest_version.version).toBe(4);
  });

  it("never runs on the portal's origin, nor the portal on the game's", async () => {
    const { slug, play_path } = await publish({ 'index.html': PAGE });
    const host = `${slug}.localhost:${site.settings.port}`;

    const local = await browse(play_path, { 'sec-fetch-dest': 'document' });
    const remote = await browse(play_path, {
      'sec-fetch-dest': 'document',
      host: 'play.example.com',
    });
    const atHome = await browse(play_path, { 'sec-fetch-dest': 'iframe', host });

    expect(local.headers.location).toBe(`http://${host}${play_path}`);
    expect(remote.headers['content-security-policy']).toMatch(/^sandbox (?!.*allow-same-origin)/);
    expect([atHome.statusCode, atHome.headers['content-security-policy']]).toEqual([
      200,
      undefined,
    ]);
    expect((await browse('/docs', { host })).statusCode).toBe(404);
  });
});

describe('an upload that is refused', () => {
  it('says why, and leaves the version before it live', async () => {
    const { slug: game } = await publish({ 'index.html': PAGE });
    const damaged = await zipOf({ 'index.html': PAGE }, { compress: false });
    damaged[damaged.indexOf('Game')] = 0;

    const errors = await Promise.all(
      [Buffer.from('not a zip'), Buffer.alloc(0), { 'game.html': PAGE }, damaged].map((files) =>
        refusal(upload(game, files)),
      ),
    );

    expect(errors.map(({ status, message }) => [status, message])).toEqual([
      [400, expect.stringContaining('not a zip')],
      [400, expect.stringContaining('not a zip')],
      [400, 'The zip has no index.html. If "game.html" starts the game, rename it.'],
      [400, '"index.html" is damaged in the zip: its checksum is wrong.'],
    ]);
    expect((await author.api.catalog.getGame({ game })).latest_version.version).toBe(1);
  });

  it('tells a stranger so, however large the file', async () => {
    const { slug } = await newGame(author);

    const error = await refusal(upload(slug, randomBytes(20_000_000), await newUser(site)));

    expect(error.status).toBe(403);
  });

  it.each([
    [
      'has no file',
      '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\nb\r\n--x--\r\n',
      /file is required/,
    ],
    [
      'is cut short',
      '--x\r\nContent-Disposition: form-data; name="file"; filename="a.zip"\r\n\r\nPK',
      /form cannot be read/,
    ],
  ])('names the fault of a form that %s', async (_, body, message) => {
    const { slug } = await newGame(author);

    const answer = await fetch(`${site.url}/v1/games/${slug}/versions`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${author.token}`,
        'content-type': 'multipart/form-data; boundary=x',
      },
      body,
    });

    expect([answer.status, (await answer.json()).error]).toEqual([
      400,
      expect.stringMatching(message),
    ]);
  });
});
