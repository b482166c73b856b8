import { request } from 'node:http';
import {
  eventually,
  newBackend,
  newGame,
  newUser,
  sharedSite,
  uniqueName,
} from '@playfield/testing';
import { podiumClient } from './podium-client';

const site = sharedSite();
let author, game, backend, podium, board, at;

beforeAll(async () => {
  author = await newUser(site);
  ({ slug: game } = await newGame(author));
  backend = await newBackend(site, author, game);
  podium = podiumClient(site, backend.token);
});

beforeEach(() => {
  board = uniqueName('board');
  at = `/l/${board}`;
});

function fill(count) {
  const members = Array.from({ length: count }, (_, n) => ({ publicID: `p${n + 1}`, score: -n }));
  return podium('PUT', `${at}/scores`, { members });
}

async function ids(path) {
  return (await podium('GET', at + path)).body.members.map(({ publicID }) => publicID).join(' ');
}

it('answers a write with the flat fields and with the documented member', async () => {
  const set = await podium('PUT', `${at}/members/ann/score?prevRank=true`, { score: 5 });
  const added = await podium('PATCH', `${at}/members/ann/score?prevRank=true`, { increment: -7 });

  const first = { publicID: 'ann', score: 5, rank: 1, previousRank: -1 };
  expect(set.body).toEqual({ success: true, ...first, member: first });
  const second = { publicID: 'ann', score: -2, rank: 1 };
  expect(added.body).toEqual({ success: true, ...second, member: second });
});

it("shares a game's boards with the native API, and with no other game", async () => {
  await podium('PUT', `${at}/members/ann/score`, { score: 5 });
  await backend.api.leaderboard.submitScore({ game, board, user_id: 'bob', score: 5 });
  const other = podiumClient(
    site,
    (await newBackend(site, author, (await newGame(author)).slug)).token,
  );
  await other('DELETE', at);

  expect(await ids('/top/1')).toBe('bob ann');
  expect(await backend.api.leaderboard.getRank({ game, board, user_id: 'ann' })).toMatchObject({
    rank: 2,
  });
  expect((await other('GET', `${at}/members-count`)).body.count).toBe(0);
  expect((await fetch(`${site.url}/v1/leaderboards/${game}/${board}`)).status).toBe(401);
});

it('asks for a password everywhere but on its health routes', async () => {
  const refused = await fetch(`${site.url}${at}/top/1`);

  expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([
    401,
    'Basic realm="Playfield"',
  ]);
  expect((await podiumClient(site, 'wrong')('GET', `${at}/top/1`)).status).toBe(401);
  expect(await podiumClient(site, '')('GET', '/healthcheck')).toEqual({
    status: 200,
    body: 'WORKING',
  });
  expect(await (await fetch(`${site.url}/status`)).json()).toEqual({
    app: { errorRate: expect.any(Number) },
  });
});

it('takes a body under any content type, and from a client that offers HTTP/2', async () => {
  const headers = { 'content-type': 'text/plain', connection: 'Upgrade', upgrade: 'h2c' };
  const status = await new Promise((resolve) => {
    const options = { method: 'PUT', auth: `:${backend.token}`, headers };
    request(`${site.url}${at}/members/ann/score`, options, (response) =>
      resolve(response.resume().statusCode),
    ).end('{"score": 3}');
  });

  expect(status).toBe(200);
  expect((await podium('GET', `${at}/members/ann`)).body.score).toBe(3);
});

it('keeps a page around a member full at the bottom', async () => {
  await fill(6);

  expect(await ids('/members/p5/around?pageSize=4')).toBe('p3 p4 p5 p6');
  expect(await ids('/members/p6/around?pageSize=1')).toBe('p6');
});

it('writes 5,000 members at once, and reads as many by id', async () => {
  const { body } = await fill(5_000);
  const all = body.members.map(({ publicID }) => publicID);

  expect(body.members.at(-1).rank).toBe(5_000);
  expect(await ids(`/members?ids=${all.toReversed().join()}`)).toBe(all.join(' '));
  expect((await podium('GET', `${at}/top-percent/100`)).body.members).toHaveLength(2_000);
  expect(await fill(5_001)).toMatchObject({
    status: 400,
    body: { reason: expect.stringMatching(/5000/) },
  });
});

it.each(['year2016', 'year2090month13', 'from20900111to20900101'])(
  'writes to none of several boards, and makes none, if one is named %s',
  async (season) => {
    await fill(1);
    const leaderboards = [board, `${board}-new`, `${board}-${season}`];

    expect((await podium('PUT', '/m/ann/scores', { score: 1, leaderboards })).status).toBe(400);

    expect(await ids('/top/1')).toBe('p1');
    await expect(backend.api.leaderboard.getBoard({ game, board: `${board}-new` })).rejects.toThrow(
      /no board/,
    );
  },
);

it.each([
  ['PUT', '/members/a/score', { score: '12' }],
  ['PUT', '/members/a/score', { score: 1.5 }],
  ['PUT', '/members/a/score', '{"score": 9007199254740993}'],
  ['PUT', '/members/a/score', '[1'],
  ['PUT', '/members/a/score?scoreTTL=abc', { score: 1 }],
  ['PUT', '/members/a/score?scoreTTL=99999999999999999999', { score: 1 }],
  ['PUT', `/members/${'a'.repeat(256)}/score`, { score: 1 }],
  ['PUT', '/members/a%00/score', { score: 1 }],
  ['PUT', '/scores', { members: [{ publicID: 'a', score: 1 }, null] }],
  [
    'PUT',
    '/scores',
    {
      members: [
        { publicID: 'a', score: 1 },
        { publicID: 'b', score: 'x' },
      ],
    },
  ],
  ['PATCH', '/members/a/score', { increment: 0 }],
  ['GET', '/top/1?pageSize=2001', undefined],
  ['GET', '/top-percent/1.5', undefined],
])('refuses bad input %#, a %s, and writes nothing', async (method, path, body) => {
  expect(await podium(method, at + path, body)).toEqual({
    status: 400,
    body: { success: false, reason: expect.any(String) },
  });
  expect(await ids('/top/1')).toBe('');
});

describe('a score with a TTL', () => {
  it('is gone from every answer as soon as it is due, however many are', async () => {
    await podium('PUT', `${at}/members/stays/score`, { score: -9_999 });
    const members = Array.from({ length: 4_500 }, (_, score) => ({ publicID: `p${score}`, score }));
    await podium('PUT', `${at}/scores?scoreTTL=0`, { members });

    expect((await podium('GET', `${at}/members/stays`)).body.rank).toBe(1);
    expect(await ids('/top/1')).toBe('stays');
    expect((await podium('PATCH', `${at}/members/p7/score`, { increment: 1 })).body.score).toBe(1);
  });

  it('is not returned after the time that was announced', async () => {
    const { expireAt } = (await podium('PUT', `${at}/members/a/score?scoreTTL=1`, { score: 1 }))
      .body;
    await eventually(() => expect(Date.now()).toBeGreaterThanOrEqual(expireAt * 1000));

    expect((await podium('GET', `${at}/members/a`)).status).toBe(404);
  });

  it.each(['', '/members/a'])('leaves no deadline behind after DELETE /l/board%s', async (path) => {
    await podium('PUT', `${at}/members/a/score?scoreTTL=1000`, { score: 1 });
    await podium('DELETE', at + path);
    await podium('PUT', `${at}/members/a/score`, { score: 1 });

    expect((await podium('GET', `${at}/members/a?scoreTTL=true`)).body.expireAt).toBe(0);
  });
});

it('empties a season when it expires, and takes no more scores for it', async () => {
  const now = Math.floor(Date.now() / 1000);
  at = `/l/${board}-from${now - 5}to${now - 1}`;
  // On a slow machine the three seconds may be over before the write arrives.
  expect([200, 400]).toContain((await fill(1)).status);

  await eventually(async () => expect(await ids('/top/1')).toBe(''));

  expect((await fill(1)).body.reason).toMatch(/has already expired$/);
});
