import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  newBackend,
  newGame,
  newUser,
  runPlayfield,
  sharedSite,
  TestStores,
} from '@playfield/testing';
import { Redis } from 'ioredis';
import { podiumClient } from './podium-client';

const site = sharedSite();
const stores = new TestStores();
let game, backend;

beforeAll(async () => {
  const author = await newUser(site);
  ({ slug: game } = await newGame(author));
  backend = await newBackend(site, author, game);
});

afterAll(() => stores.stop());

function leaderboard(...args) {
  const env = { PLAYFIELD_URL: site.url, PLAYFIELD_TOKEN: backend.token };
  return runPlayfield(['leaderboard', ...args, '--game', game], env);
}

function file(name, text) {
  writeFileSync(join(stores.folder, name), text);
  return join(stores.folder, name);
}

it('imports a sheet, ties in the order of its rows, and exports it by rank', async () => {
  const rows = Array.from({ length: 2_500 }, (_, n) => `p${n};1,5`);
  await leaderboard('import', file('laps.csv', ['Player;Score', ...rows, '=cmd;2'].join('\r\n')));

  const { out } = await leaderboard('export', 'laps');

  expect(out.trim().split('\n')).toEqual([
    'rank,user_id,score,metadata,expires_at',
    "1,'=cmd,2,,",
    ...rows.map((_, n) => `${n + 2},p${n},1.5,,`),
  ]);
});

it('imports nothing of a sheet with a bad line, and names the line', async () => {
  const result = await leaderboard('import', file('bad.csv', 'user_id,score\nann,1\nbob,lots'));

  expect(result).toMatchObject({ status: 1, errors: 'Line 3: "lots" is not a number.\n' });
  expect(await leaderboard('export', 'bad')).toMatchObject({
    errors: 'There is no board "bad".\n',
  });
});

it("takes over a Podium's boards, with their deadlines and without what is due", async () => {
  const url = await stores.redis();
  const redis = new Redis(url);
  const expireAt = Math.floor(Date.now() / 1000) + 900;
  await redis.zadd('arena', 5, 'ann', 5, 'bob', 9, 'gone');
  await redis.zadd('arena:ttl', expireAt, 'ann', 1, 'gone');
  await redis.sadd('expiration-sets', 'arena:ttl');
  await redis.select(1);
  await redis.zadd('old%20cup', 3, 'steam%3A42', 1, '100%');
  await redis.zadd('twins', 1, 'a%20b', 2, 'a b');
  redis.disconnect();

  expect(await leaderboard('import', url)).toMatchObject({
    status: 0,
    out: 'Imported 2 entries into arena.\n',
  });

  const { body } = await podiumClient(site, backend.token)(
    'GET',
    '/l/arena/members?ids=ann,bob&scoreTTL=true',
  );
  expect(body.members).toMatchObject([
    { publicID: 'bob', expireAt: 0 },
    { publicID: 'ann', expireAt },
  ]);

  const old = new URL('/1', url).href;
  expect((await leaderboard('import', old, '--dry-run')).errors).toMatch(/with --percent-decode/);
  expect(await leaderboard('import', old, '--percent-decode')).toMatchObject({
    status: 1,
    out: 'Imported 2 entries into old cup.\n',
    errors: expect.stringMatching(/twins.*decode to one id/),
  });
  expect(
    (await podiumClient(site, backend.token)('GET', '/l/old%20cup/members/steam%3A42')).body.score,
  ).toBe(3);
});
