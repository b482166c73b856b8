import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { asUpload, eventually, newGame, newUser, sharedSite, zipOf } from '@playfield/testing';

const site = sharedSite();
const CODE = Buffer.from('the engine');
let author;

beforeAll(async () => (author = await newUser(site)));

async function publish(files, slug) {
  const game = slug ?? (await newGame(author)).slug;
  const zip = await zipOf({ 'index.html': 'page', ...files });
  return { game, ...(await author.api.catalog.addVersion({ game, file: asUpload(zip) })) };
}

/** `fetch` would undo the encoding, and lets no one set `Host`. */
async function request(path, headers) {
  const answer = await new Promise((resolve) => get(site.url + path, { headers }, resolve));
  return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) };
}

describe('compressed files', () => {
  const brotliWithComment = Buffer.from('k\x8d\0UnityWeb Compressed Content (brotli)', 'latin1');
  let path;
  beforeAll(async () => {
    ({ play_path: path } = await publish({
      'Build/Game.loader.js': '',
      'Build/Game.wasm.gz': gzipSync(CODE),
      'Build/Game.framework.js.br': brotliCompressSync(CODE),
      'Build/Game.data.unityweb': gzipSync(CODE),
      'Build/Game.wasm.unityweb': brotliWithComment,
      'Build/Plain.data.unityweb': CODE,
      'Build/Unpacked.wasm.gz': CODE,
      'Build/Empty.data.gz': '',
      'godot.wasm.gz': gzipSync(CODE),
    }));
  });

  it.each([
    ['Build/Game.wasm.gz', 'application/wasm', 'gzip'],
    ['build/game.framework.js.br', 'text/javascript', 'br'],
    ['Build/Game.data.unityweb', 'application/octet-stream', 'gzip'],
    ['Build/Game.wasm.unityweb', 'application/wasm', 'br'],
    ['Build/Plain.data.unityweb', 'application/octet-stream', undefined],
    ['Build/Unpacked.wasm.gz', 'application/wasm', undefined],
    ['Build/Empty.data.gz', 'application/octet-stream', undefined],
    ['godot.wasm.gz', 'application/gzip', undefined],
  ])('%s is %s with the encoding %s', async (file, type, encoding) => {
    const { status, headers } = await request(path + file);
    expect([status, headers['content-type'], headers['content-encoding']]).toEqual([
      200,
      type,
      encoding,
    ]);
  });

  it('are unpacked for a browser that takes no Brotli over plain HTTP', async () => {
    const { headers, body } = await request(`${path}Build/Game.framework.js.br`, {
      host: 'games.example.com',
      'accept-encoding': 'gzip, deflate',
    });
    expect([headers['content-encoding'], body]).toEqual([undefined, CODE]);
  });
});

it('takes an absolute path for a file of the version that asks, or else of the latest', async () => {
  const { game, play_path } = await publish({ 'assets/main.js': 'first' });
  await publish({ 'assets/main.js': 'second' }, game);
  const host = `${game}.localhost`;

  const fromFirst = await request('/assets/main.js', {
    host,
    referer: `http://${host}${play_path}`,
  });
  const direct = await request('/assets/main.js', { host });

  expect([String(fromFirst.body), String(direct.body)]).toEqual(['first', 'second']);
  expect(direct.headers['cache-control']).toBe('no-cache');
  expect(String((await request('/', { host })).body)).toBe('page');
  expect((await request('/sign-in', { host, accept: 'text/html' })).status).toBe(404);
});

it('isolates a game that asks for it, at addresses that no browser has cached', async () => {
  const { game, play_path } = await publish({});
  const policy = async (path) => (await request(path)).headers['cross-origin-embedder-policy'];
  expect(await policy(play_path)).toBeUndefined();

  const changed = await author.api.catalog.updateGame({ game, cross_origin_isolated: true });

  expect(changed.latest_version.play_path).not.toBe(play_path);
  await eventually(async () =>
    expect(await policy(changed.latest_version.play_path)).toBe('require-corp'),
  );
});
