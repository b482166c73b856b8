import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@playfield/launcher';
import {
  actor,
  administrator,
  eventually,
  newBackend,
  newGame,
  newUser,
  refusal,
  startTestPlatform,
  TEST_PASSWORD,
  uniqueName,
} from '@playfield/testing';
import { Redis } from 'ioredis';
import { connect } from 'nats';
import pg from 'pg';
import { openLive } from './live-socket';
import { podiumClient } from './podium-client';

let site, db, nats, author, game, backend, boards, at;
const closings = [];

beforeAll(async () => {
  site = await startTestPlatform({ PLAYFIELD_RATE_LIMITS: 'off' }, ['leaderboard']);
  await site.platform.addReplica('leaderboard');
  db = new pg.Pool({ connectionString: site.settings.leaderboardDatabaseUrl }).on(
    'error',
    () => undefined,
  );
  const { host, username, password } = new URL(site.settings.natsUrl);
  nats = await connect({
    servers: host,
    ...(password ? { user: username, pass: password } : { token: username }),
  });
  nats.subscribe('playfield.event.leaderboard.window_closed', {
    callback: (_, message) => closings.push(message.json()),
  });
  author = await newUser(site);
  ({ slug: game } = await newGame(author));
  backend = await newBackend(site, author, game);
  boards = backend.api.leaderboard;
});

beforeEach(() => {
  at = { game, board: uniqueName('board') };
});

afterAll(async () => {
  await Promise.all([db.end(), nats.close()]);
  await site.stop();
});

const processes = (...names) => names.map((name) => site.platform.supervisor.get(name));
const REPLICAS = ['leaderboard', 'leaderboard-2'];

async function killFor(names, meanwhile = () => undefined) {
  await Promise.all(processes(...names).map((each) => each.stop('SIGKILL')));
  await meanwhile();
  await Promise.all(processes(...names).map((each) => each.start()));
}

async function inRedis(work) {
  const redis = new Redis(site.settings.redisUrl);
  return work(redis).finally(() => redis.disconnect());
}

/** The first answer that is no outage. It must be right at once, so it is not tried again. */
const firstAnswer = (query = {}) => eventually(() => boards.getRanking({ ...at, ...query }));

/** Waits for the timed flush, without causing one. */
const flushed = () =>
  eventually(() =>
    inRedis(async (redis) => {
      for (const key of await redis.keys('*:journal')) expect(await redis.xlen(key)).toBe(0);
    }),
  );

const closingsOf = ({ board }) => [
  ...new Map(
    closings
      .filter(({ payload }) => payload.board === board)
      .map(({ id, payload }) => [id, payload]),
  ).values(),
];

it.each([[['redis']], [REPLICAS], [['postgres']]])(
  'keeps every acknowledged score through kill -9 of %j',
  async (names) => {
    const acknowledged = [];
    let [sent, writing] = [0, true];
    const writers = Array.from({ length: 8 }, async () => {
      while (writing && acknowledged.length < 900) {
        await eventually(async () => {
          const user_id = `p${sent++}`;
          await boards.submitScore({ ...at, user_id, score: sent });
          acknowledged.push(user_id);
        });
      }
    });
    await eventually(() => expect(acknowledged.length).toBeGreaterThan(50));

    await killFor(names, () => (writing = false));
    await Promise.all(writers);
    await flushed();
    await inRedis((redis) => redis.flushall());

    expect((await firstAnswer({ user_ids: acknowledged })).total_entries).toBe(acknowledged.length);
  },
);

it('rebuilds a board that Redis has lost, and never shows it empty or in part', async () => {
  const podium = podiumClient(site, backend.token);
  for (const part of 'abc') {
    const members = Array.from({ length: 4_000 }, (_, score) => ({
      publicID: part + score,
      score,
    }));
    await eventually(async () =>
      expect((await podium('PUT', `/l/${at.board}/scores?scoreTTL=900`, { members })).status).toBe(
        200,
      ),
    );
  }
  const before = await podium('GET', `/l/${at.board}/members/b7?scoreTTL=true`);
  await flushed();

  await killFor(['redis'], () =>
    rmSync(join(site.settings.data, 'redis/appendonlydir'), { recursive: true }),
  );
  const answers = await Promise.all(Array.from({ length: 20 }, () => firstAnswer({ limit: 1 })));

  expect(new Set(answers.map(({ total_entries }) => total_entries))).toEqual(new Set([12_000]));
  expect(await eventually(() => podium('GET', `/l/${at.board}/members/b7?scoreTTL=true`))).toEqual(
    before,
  );
});

it('goes by Postgres when Redis comes back from an older copy', async () => {
  const [files, copy] = ['redis/appendonlydir', 'older'].map((name) =>
    join(site.settings.data, name),
  );
  await eventually(() => boards.submitScore({ ...at, user_id: 'ann', score: 1 }));
  cpSync(files, copy, { recursive: true });
  await boards.submitScore({ ...at, user_id: 'bob', score: 2 });
  await boards.removeEntry({ ...at, user_id: 'ann' });
  await flushed();

  await killFor(['redis'], () => cpSync(copy, files, { recursive: true }));

  expect((await firstAnswer()).entries).toEqual([{ user_id: 'bob', score: 2, rank: 1 }]);
});

it('closes each window once that ended while both replicas were down', async () => {
  const reward_config = {
    reward_config_id: 'top',
    tiers: [{ rank_start: 1, rank_end: 1, items: [{ type: 'coins', amount: 9 }] }],
  };
  // A zone in which it is about noon, so that no real midnight falls into the test.
  const time_zone = `Etc/GMT${new Date().getUTCHours() >= 12 ? '+' : ''}${new Date().getUTCHours() - 12}`;
  const { id, window_key: today } = await boards.createBoard({
    ...at,
    period: 'daily',
    time_zone,
    reward_config,
  });
  await eventually(() =>
    boards.importEntries({
      ...at,
      entries: ['ann', 'bob'].map((user_id) => ({ user_id, score: 5 })),
    }),
  );
  await boards.exportEntries(at);
  const daysAgo = (days) =>
    new Date(Date.parse(today) - days * 86_400_000).toISOString().slice(0, 10);

  await killFor(REPLICAS, async () => {
    await db.query(
      `UPDATE boards SET open_from = open_from - interval '72 hours', closes_at = closes_at - interval '72 hours' WHERE id = $1`,
      [id],
    );
    await db.query('UPDATE entries SET window_key = $2 WHERE board_id = $1', [id, daysAgo(1)]);
    await inRedis((redis) => redis.flushall());
  });

  await eventually(() =>
    expect(
      closingsOf(at)
        .map(({ window_key }) => window_key)
        .sort(),
    ).toEqual([3, 2, 1].map(daysAgo)),
  );
  const { snapshots } = await boards.listSnapshots(at);
  expect(snapshots.map(({ window_key }) => window_key)).toEqual([1, 2, 3].map(daysAgo));
  expect(closingsOf(at)).toContainEqual(
    expect.objectContaining({ total_entries: 2, reward_config }),
  );

  const { snapshot_time } = snapshots[0];
  const yesterday = {
    window_key: daysAgo(1),
    reward_config,
    entries: [{ user_id: 'ann' }, { user_id: 'bob' }],
  };
  expect(await boards.getRanking(at)).toMatchObject(yesterday);
  expect(await boards.getSnapshot({ ...at, snapshot_time })).toMatchObject(yesterday);
  expect(await boards.getSnapshotRank({ ...at, snapshot_time, user_id: 'bob' })).toMatchObject({
    rank: 2,
  });
  expect((await boards.listSnapshots({ ...at, from: snapshot_time })).snapshots).toHaveLength(1);
  expect(await boards.getRanking({ ...at, window_key: 'current' })).toMatchObject({
    window_key: today,
    entries: [],
  });
  expect((await refusal(boards.getRanking({ ...at, window_key: daysAgo(4) }))).status).toBe(404);

  await boards.submitScore({ ...at, user_id: 'cat', score: 1 });
  expect(await boards.getRanking(at)).toMatchObject({ window_key: today, total_entries: 1 });
  expect(
    await boards.getRankingAround({ ...at, window_key: daysAgo(1), user_id: 'cat' }),
  ).toMatchObject(yesterday);
});

it("has in a range's one snapshot exactly the scores that were acknowledged before its end", async () => {
  await boards.createBoard({ ...at, operator: 'increment' });
  const add = () => boards.submitScore({ ...at, user_id: 'ann', score: 1 });
  await add();
  const [starts_at, ends_at] = [-1_000, 3_000].map((ms) => new Date(Date.now() + ms).toISOString());
  await boards.updateBoard({ ...at, period: 'range', starts_at, ends_at });
  let acknowledged = 1;

  const writers = Array.from({ length: 4 }, async () => {
    for (;;) await add().then(() => acknowledged++);
  });
  const ends = await Promise.all(writers.map(refusal));

  expect(ends.map(({ code }) => code)).toEqual(Array(4).fill('CONFLICT'));
  expect(await boards.getScore({ ...at, user_id: 'ann' })).toMatchObject({
    score: acknowledged,
    next_reset_at: null,
  });
  await eventually(() => expect(closingsOf(at)).toHaveLength(1));
});

it('updates a socket on one gateway with a score that came through another', async () => {
  const port = await freePort();
  const replica = await site.platform.addReplica('gateway', { PLAYFIELD_PORT: String(port) });
  await boards.createBoard(at);
  const live = await openLive({ url: `http://127.0.0.1:${port}` }, at);

  await boards.submitScore({ ...at, user_id: 'ann', score: 1 });
  await live.shows({ entries: [{ user_id: 'ann' }] });

  await replica.stop();
  expect(await live.closed).toBe(1001);
});

it('hides a banned user until the ban ends, and leaves nothing of an erased one', async () => {
  const [admin, cheat] = await Promise.all([administrator(site), newUser(site)]);
  const user_id = cheat.id;
  const ranked = async () => (await boards.getRanking(at)).entries.map((entry) => entry.score);
  await boards.importEntries({
    ...at,
    entries: [
      { user_id, score: 9 },
      { user_id: 'ann', score: 1 },
    ],
  });

  const { id } = await admin.api.auth.createBan({ user_id, reason: 'Cheating' });
  await eventually(async () => expect(await ranked()).toEqual([1]));
  expect(await boards.submitScore({ ...at, user_id, score: 10 })).toMatchObject({ rank: 0 });
  await flushed();
  await inRedis((redis) => redis.flushall());
  expect(await ranked()).toEqual([1]);
  await admin.api.auth.liftBan({ id });
  await eventually(async () => expect(await ranked()).toEqual([10, 1]));

  const { access_token } = await admin.api.auth.login({
    login: cheat.username,
    password: TEST_PASSWORD,
  });
  expect(JSON.stringify(await actor(site, access_token).api.auth.export())).toContain(at.board);

  await admin.api.auth.eraseUser({ user_id });
  await eventually(async () => expect(await ranked()).toEqual([1]));
  await eventually(async () => {
    const sql =
      'SELECT user_id FROM entries UNION SELECT user_id FROM hidden_players UNION SELECT records FROM journal_batches';
    expect(JSON.stringify((await db.query(sql)).rows).includes(user_id)).toBe(false);
  });
});

describe('a deleted game', () => {
  async function scoredGame() {
    const { id, slug } = await newGame(author);
    const board = { game: slug, board: 'top' };
    await author.api.leaderboard.createBoard(board);
    await author.api.leaderboard.importEntries({
      ...board,
      entries: [{ user_id: 'ann', score: 1 }],
    });
    await flushed();
    return { id, board };
  }
  const keysOf = (id) => inRedis((redis) => redis.keys(`playfield:{${id}}:*`));

  it('leaves no journal, key or board, not even one that was made late', async () => {
    const { id, board } = await scoredGame();
    expect(await keysOf(id)).not.toEqual([]);
    await author.api.catalog.deleteGame({ game: board.game });
    const anHourLater = `
      WITH late AS (
        INSERT INTO boards (game_id, key, name, sort_order, operator, ties, period, time_zone,
          visibility, writers, archived, open_from, created_at)
        SELECT game_id, 'late', 'Late', 'desc', 'best', 'earlier', 'all_time', 'UTC',
          'public', 'trusted', false, now(), now()
        FROM journals WHERE game_id = $1 AND game_deleted_at IS NOT NULL RETURNING game_id
      )
      UPDATE journals SET game_deleted_at = game_deleted_at - interval '1 hour'
      WHERE game_id IN (TABLE late)`;
    await eventually(async () => expect((await db.query(anHourLater, [id])).rowCount).toBe(1));

    const left = ['journals', 'journal_batches', 'boards']
      .map((table) => `SELECT game_id FROM ${table} WHERE game_id = $1`)
      .join(' UNION ');
    await eventually(async () => expect((await db.query(left, [id])).rows).toEqual([]));
    expect(await keysOf(id)).toEqual([]);
  });

  it('gets no key back from a flush that comes after its journal has gone', async () => {
    const { id, board } = await scoredGame();
    await db.query('DELETE FROM journals WHERE game_id = $1', [id]);
    const keys = await keysOf(id);
    await inRedis((redis) => redis.del(keys));
    // An export begins with a flush.
    await author.api.leaderboard.exportEntries(board);
    expect(await keysOf(id)).toEqual([]);
  });
});
