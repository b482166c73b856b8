import { freePort } from '@playfield/launcher';
import {
  eventually,
  newBackend,
  newGame,
  newUser,
  startTestPlatform,
  TestStores,
} from '@playfield/testing';
import { Redis } from 'ioredis';
import { podiumClient } from './podium-client';

const SLOTS = [
  [0, 5460],
  [5461, 10922],
  [10923, 16383],
];
const stores = SLOTS.map(() => new TestStores());
const nodes = [];
let site;

beforeAll(async () => {
  const urls = [];
  for (const [index, [first, last]] of SLOTS.entries()) {
    const busPort = await freePort();
    urls.push(
      await stores[index].redis(
        'cluster-enabled yes',
        `cluster-port ${busPort}`,
        'requirepass shared',
      ),
    );
    const node = new Redis(Number(new URL(urls[index]).port), '127.0.0.1', { password: 'shared' });
    nodes.push(node);
    await node.cluster(
      'ADDSLOTS',
      ...Array.from({ length: last - first + 1 }, (_, at) => first + at),
    );
    await nodes[0].call('CLUSTER', 'MEET', '127.0.0.1', node.options.port, busPort);
  }
  for (const node of nodes)
    await eventually(async () => expect(await node.cluster('INFO')).toMatch(/state:ok/));
  site = await startTestPlatform({
    PLAYFIELD_COMPACT: 'on',
    PLAYFIELD_RATE_LIMITS: 'off',
    PLAYFIELD_REDIS_URL: `redis://:shared@${new URL(urls[0]).host}`,
  });
});

afterAll(async () => {
  nodes.forEach((node) => node.disconnect());
  await site?.stop();
  await Promise.all(stores.map((each) => each.stop()));
});

it('spreads games over three nodes, writes to many boards at once, and rebuilds them', async () => {
  const author = await newUser(site);
  const games = [];
  for (let n = 0; n < 6; n++) {
    const { slug: game } = await newGame(author);
    const { token, api } = await newBackend(site, author, game);
    const podium = podiumClient(site, token);
    await podium('PUT', '/m/ann/scores?scoreTTL=900', {
      score: n,
      leaderboards: ['{a}', '{b}', 'c'],
    });
    await podium('PATCH', '/l/c/members/bob/score', { increment: 10 });
    await api.leaderboard.updateBoard({ game, board: '{b}', period: 'monthly' });
    await api.leaderboard.exportEntries({ game, board: 'c' });
    games.push(podium);
  }

  for (const node of nodes) {
    expect(await node.keys('*:ranks')).not.toHaveLength(0);
    await node.flushall();
  }

  for (const [score, podium] of games.entries()) {
    const { body } = await podium('GET', '/m/ann/scores?leaderboardIds={a},{b},c');
    expect(body.scores).toMatchObject([1, 1, 2].map((rank) => ({ rank, score })));
  }
});
