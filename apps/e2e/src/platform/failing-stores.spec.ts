import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@playfield/launcher';
import {
  asUpload,
  eventually,
  newBackend,
  newGame,
  newUser,
  refusal,
  sqlAs,
  startTestPlatform,
  TestStores,
  uniqueName,
  zipOf,
} from '@playfield/testing';
import { Redis } from 'ioredis';
import pg from 'pg';
import { upload } from '../files/files';

const stores = new TestStores();
const fullMark = join(stores.folder, 'full');
/** While the mark exists, the platform's files are written to a device that is always full. */
const FULL_DISK = `
  const fs = require('node:fs');
  for (const [owner, name] of [[fs.promises, 'writeFile'], [fs, 'createWriteStream']]) {
    const write = owner[name];
    owner[name] = (path, ...rest) =>
      write(fs.existsSync(${JSON.stringify(fullMark)}) ? '/dev/full' : path, ...rest);
  }
`;
let site, author, game, boards, redis;

beforeAll(async () => {
  const s3 = await stores.s3();
  const preload = join(stores.folder, 'full-disk.cjs');
  writeFileSync(preload, FULL_DISK);
  site = await startTestPlatform({
    NODE_OPTIONS: `--require ${JSON.stringify(preload)}`,
    PLAYFIELD_COMPACT: 'on',
    PLAYFIELD_RATE_LIMITS: 'off',
    PLAYFIELD_S3_ENDPOINT: s3.endpoint,
    PLAYFIELD_S3_ACCESS_KEY: s3.accessKey,
    PLAYFIELD_S3_SECRET_KEY: s3.secretKey,
    PLAYFIELD_S3_TIMEOUT_SECONDS: '2',
  });
  author = await newUser(site);
  ({ slug: game } = await newGame(author));
  boards = (await newBackend(site, author, game)).api.leaderboard;
  redis = new Redis(site.settings.redisUrl);
});
afterAll(async () => {
  redis.disconnect();
  await site.stop();
  await stores.stop();
});

const outage = (cause) => ({ status: 503, message: expect.stringContaining(cause) });
const count = async (service, table) => (await sqlAs(site, service, `SELECT FROM ${table}`)).length;

/** The write is refused while the fault lasts, changes nothing, and then works. */
async function expectRefusal({ write, state, cause, during }) {
  const before = await state();
  await during(async () => expect(await refusal(write())).toMatchObject(outage(cause)));
  expect(await state()).toEqual(before);
  await eventually(write);
  expect(await state()).not.toEqual(before);
}

const between = (begin, end) => async (work) => {
  await begin();
  await work().finally(end);
};

describe('an upload', () => {
  const s3 = () => stores.supervisor.get('s3');
  const signal = (name) => () => process.kill(s3().pid, name);
  const state = async () => ({
    assets: await count('assets', 'assets'),
    blobs: await count('assets', `blobs WHERE state <> 'discarded'`),
  });
  const write = () => upload(author);
  const fullDisk = between(
    () => writeFileSync(fullMark, ''),
    () => rmSync(fullMark),
  );
  const onLinux = existsSync('/dev/full') ? it : it.skip;

  it('leaves nothing while S3 refuses connections', () => {
    const during = between(
      () => s3().stop(),
      () => s3().start(),
    );
    return expectRefusal({ write, state, during, cause: 'storage cannot be reached' });
  });

  it('leaves nothing while S3 is frozen', () => {
    const during = between(signal('SIGSTOP'), signal('SIGCONT'));
    return expectRefusal({ write, state, during, cause: 'storage does not answer' });
  });

  onLinux('leaves nothing while the disk of the spool is full', async () => {
    const write = () => upload(author, randomBytes(500_000));
    await expectRefusal({ write, state, during: fullDisk, cause: 'takes uploads is full' });
    expect(readdirSync(join(site.settings.data, 'spool'))).toEqual([]);
  });

  onLinux("is refused while it cannot wait for its token on the gateway's disk", async () => {
    const body = new FormData();
    body.set('zipfile', asUpload(await zipOf({ 'index.html': randomUUID() })));
    body.set('token', author.token);
    const post = () => fetch(`${site.url}/api/v1/games/${game}/upload`, { method: 'POST', body });

    await fullDisk(async () => {
      const response = await post();
      expect([response.status, await response.text()]).toEqual([
        503,
        expect.stringMatching(/full/),
      ]);
    });
    await eventually(async () => expect((await post()).status).toBe(201));
  });
});

describe('a new game', () => {
  const write = () => newGame(author);
  const state = () => count('catalog', 'contents');
  const sql = (text) => () => sqlAs(site, 'catalog', text);

  const failingWith = (code) =>
    between(
      sql(`
        CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN RAISE SQLSTATE ''${code}''; END';
        CREATE TRIGGER fail BEFORE INSERT ON outbox EXECUTE FUNCTION fail()`),
      sql('DROP FUNCTION fail CASCADE'),
    );

  it.each([
    ['53100', "Postgres's disk is full"],
    ['40P01', 'another write was in the way'],
    ['40001', 'another write was in the way'],
  ])('is not half made when its last statement fails with %s', (code, cause) =>
    expectRefusal({ write, state, during: failingWith(code), cause }),
  );

  it("is the caller's to mend if it is beyond one of Postgres's own limits", () =>
    failingWith('54000')(async () => expect((await refusal(write())).status).toBe(400)));

  it('can be made again as soon as new sessions of Postgres can write', async () => {
    const admin = new pg.Client(site.settings.databaseUrl);
    await admin.connect();
    const role = new URL(site.settings.catalogDatabaseUrl).username;
    await admin.query(`ALTER ROLE ${role} SET default_transaction_read_only = on`);
    await admin.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = $1', [
      role,
    ]);
    await eventually(async () => expect(await refusal(write())).toMatchObject(outage('read-only')));
    await author.api.catalog.getGame({ game });

    await admin.query(`ALTER ROLE ${role} RESET default_transaction_read_only`);
    await admin.end();
    await eventually(write);
  });
});

describe('a score', () => {
  const write = () =>
    boards.submitScore({ game, board: 'top', user_id: uniqueName('p'), score: 1 });
  const state = async () =>
    (await eventually(() => boards.getRanking({ game, board: 'top' }))).entries;
  const set = (name, value) => () => redis.config('SET', name, value);
  beforeAll(write);

  it('is refused while Redis is out of memory', () => {
    const during = between(set('maxmemory', '1'), set('maxmemory', '0'));
    return expectRefusal({ write, state, during, cause: 'Redis is out of memory' });
  });

  it('leaves the journal for Postgres though Redis is out of memory', async () => {
    const [journal] = await redis.keys('playfield:*:journal');
    const held = new pg.Client(site.settings.leaderboardDatabaseUrl);
    await held.connect();
    await held.query('BEGIN; SELECT FROM journals FOR UPDATE');
    await write();

    await between(
      set('maxmemory', '1'),
      set('maxmemory', '0'),
    )(async () => {
      await held.end();
      await eventually(async () => expect(await redis.xlen(journal)).toBe(0));
    });
  });

  it('is refused while Redis cannot write to its disk', () => {
    const obstacle = join(site.settings.data, 'redis/dump.rdb');
    const during = between(
      async () => {
        mkdirSync(obstacle);
        await set('save', '3600 1000000')();
        await redis.bgsave();
        await eventually(() => expect(redis.ping()).rejects.toThrow('MISCONF'));
      },
      () => {
        rmSync(obstacle, { recursive: true });
        return redis.bgsave();
      },
    );
    return expectRefusal({ write, state, during, cause: 'Redis cannot write to its disk' });
  });

  it('is refused while Redis is a replica', async () => {
    const nobody = await freePort();
    const during = between(
      () => redis.replicaof('127.0.0.1', nobody),
      () => redis.replicaof('NO', 'ONE'),
    );
    return expectRefusal({ write, state, during, cause: 'Redis is ' });
  });
});

it('then shuts down with nothing left hanging', async () => {
  const compact = site.platform.supervisor.get('compact');
  await compact.stop();
  await eventually(() => expect(readFileSync(compact.log.path, 'utf8')).toContain('"Stopped"'));
});
