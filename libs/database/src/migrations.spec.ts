import { eventually, TestStores } from '@playfield/testing';
import { dataSourceOptions, openDataSource } from './data-source';
import { isStoreOutage } from './failures';
import { migration } from './migrations';
import { preparedRows } from './prepared-rows';
import { provisionSchemas, urlOfOwner } from './provision';

const stores = new TestStores();
const opened = [];
let adminUrl;

const create = migration(
  '2027-01-01T00:00Z',
  'Create',
  'CREATE TABLE runs (n integer); SELECT pg_sleep(0.2)',
);
const fill = migration('2027-01-02T00:00Z', 'Fill', 'INSERT INTO runs VALUES (1)');
const broken = migration('2027-01-03T00:00Z', 'Broken', 'INSERT INTO nowhere VALUES (1)');

async function newSchema(schema, admin = adminUrl) {
  const owner = { schema, password: "it's a p@ss/word" };
  await provisionSchemas(admin, [owner]);
  return urlOfOwner(admin, owner);
}

async function open(url, ...migrations) {
  opened.push(await openDataSource(dataSourceOptions(url, 2, { entities: [], migrations })));
  return opened.at(-1);
}

beforeAll(async () => {
  adminUrl = await stores.postgres();
});
afterAll(async () => {
  await Promise.all(opened.map((db) => db.destroy()));
  await stores.stop();
});

describe('migrations', () => {
  it('run once and in order when five replicas boot together', async () => {
    const url = await newSchema('together');

    const [db] = await Promise.all(Array.from({ length: 5 }, () => open(url, fill, create)));

    expect(await db.query('SELECT n FROM runs')).toEqual([{ n: 1 }]);
  });

  it('leave the schema as it was if one fails', async () => {
    const url = await newSchema('failing');
    const db = await open(url, create);

    await expect(open(url, create, fill, broken)).rejects.toThrow('"nowhere" does not exist');

    expect(await db.query('SELECT n FROM runs')).toEqual([]);
  });
});

describe('provisioning', () => {
  it('works, and can be repeated, for an administrator who is no superuser', async () => {
    const superuser = await open(adminUrl);
    await superuser.query("CREATE ROLE hosted LOGIN CREATEROLE PASSWORD 'hosted'");
    await superuser.query('CREATE DATABASE cloud OWNER hosted');
    const hosted = `postgres://hosted:hosted@${new URL(adminUrl).host}/cloud`;

    await newSchema('auth', hosted);
    const db = await open(await newSchema('auth', hosted));

    expect(await db.query('SELECT current_user, current_schema')).toEqual([
      { current_user: 'cloud_auth', current_schema: 'auth' },
    ]);
  });
});

describe('a failed query', () => {
  it.each([
    ['plain SQL', (tx) => tx.query('SELECT 1')],
    ['a prepared statement', (tx) => preparedRows(tx, 'SELECT 1', [])],
    ['a built query', (tx) => tx.createQueryBuilder().select('1').fromDummy().getRawOne()],
    ['a savepoint', (tx) => tx.transaction(async () => undefined)],
    ['the commit', async () => undefined],
  ])('counts as an outage if the connection was lost just before %s', async (_, next) => {
    const db = await open(adminUrl);
    const cutOff = db.transaction(async (tx) => {
      const [{ pid }] = await tx.query('SELECT pg_backend_pid() AS pid');
      await db.query('SELECT pg_terminate_backend($1)', [pid]);
      await eventually(() => expect(tx.queryRunner.isReleased).toBe(true));
      await next(tx);
    });

    const error = await cutOff.catch((failure) => failure);
    expect([error.message, isStoreOutage(error)]).toEqual([error.message, true]);
  });

  it('counts as an outage when Postgres is away, and not when it refuses', async () => {
    const db = await open(await newSchema('outage'));
    const failure = (sql) => db.query(sql).catch((error) => error);
    expect(isStoreOutage(await failure('SELECT 1 / 0'))).toBe(false);

    await stores.supervisor.get('postgres').stop();
    expect(isStoreOutage(await failure('SELECT 1'))).toBe(true);

    await stores.supervisor.get('postgres').start();
    expect(await db.query('SELECT 1 AS one')).toEqual([{ one: 1 }]);
  });
});
