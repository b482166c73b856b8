import { dataSourceOptions, openDataSource } from '@playfield/database';
import { TestStores } from '@playfield/testing';
import { createArchive } from './create-archive';
import { createContents } from './create-contents';
import { createLedger } from './create-ledger';
import { createRevisions } from './create-revisions';
import { createTree } from './create-tree';
import { indexRelations } from './index-relations';
import { keepTallies } from './keep-tallies';

const stores = new TestStores();
let db;

beforeAll(async () => {
  const url = await stores.postgres();
  const open = (migrations) =>
    openDataSource(dataSourceOptions(url, 3, { entities: [], migrations }));
  const released = [createContents, createLedger, createRevisions, createArchive, createTree];
  const old = await open(released);
  await old.query(`
    INSERT INTO accounts (currency_id, kind, holder, balance) VALUES (1, 'player', 'ann', 90);
    INSERT INTO transfers (kind) VALUES ('grant');
    INSERT INTO entries (transfer_id, account_id, amount)
      SELECT 1, id, amount FROM accounts JOIN (VALUES ('player', 40), ('player', 50), ('issuer', -70), ('issuer', -30), ('fees', 10))
        legs (kind, amount) USING (kind) WHERE currency_id = 1;
    INSERT INTO contents (id, name, user_id, published) SELECT n, n, gen_random_uuid(), n < 3 FROM generate_series(1, 3) n;
    INSERT INTO archive_entries (content_id, hash, type, path, record, also_types, game, name, sort_name, letter, author, author_slug, bytes)
      SELECT id, id, 'MAP', '', '{}', '{}', 'Unreal', '', '', '', '', '', 5 FROM contents;
    INSERT INTO revisions (content_id, number, version, user_id, released) VALUES (2, 1, '1.0.0', gen_random_uuid(), true);
    INSERT INTO dependencies VALUES (1, 3, '*');
    INSERT INTO tree_nodes (path, parent, sort_name, kind, asset_id, modified_at, target) VALUES
      ('a', '', 'a', 'directory', NULL, NULL, NULL), ('f', '', 'f', 'file', gen_random_uuid(), '2001-01-01Z', NULL),
      ('a/l', 'a', 'l', 'link', NULL, NULL, 'f'), ('a/r', 'a', 'r', 'redirect', NULL, NULL, 'f')`);
  await old.destroy();
  db = await open([...released, keepTallies, indexRelations]);
});
afterAll(async () => {
  await db.destroy();
  await stores.stop();
});

async function totals(subject) {
  const sql = `SELECT key, sum(count)::int AS count, sum(amount)::int AS amount FROM tallies WHERE subject = $1 GROUP BY key`;
  const found = await db.query(sql, [subject]);
  return Object.fromEntries(found.map(({ key, count, amount }) => [key, [count, amount]]));
}

it('counts what was stored before there were tallies', async () => {
  expect(await totals('ledger')).toMatchObject({
    '1,player': [0, 90],
    '1,issuer': [0, -100],
    '1,fees': [0, 10],
  });
  expect(await totals('shelf')).toEqual({ 'Unreal,MAP,': [2, 10] });
  expect(await totals('tree')).toEqual({ ',true': [1, 0], ',false': [1, 0], 'a,false': [1, 0] });
  expect(await db.query(`SELECT modified_at FROM tree_nodes WHERE kind = 'link'`)).toEqual([
    { modified_at: new Date('2001-01-01') },
  ]);
});

it('knows whose each stored dependency is', async () => {
  expect(await db.query('SELECT content_id, dependent_id FROM dependencies')).toEqual([
    { content_id: 3, dependent_id: 2 },
  ]);
});

it('lets no writer wait for another, and forgets what is rolled back', async () => {
  const add = (on, amount) => on.query(`SELECT tally('test', '"key"', 1, $1)`, [amount]);
  await add(db, 1);
  const undone = db.transaction(async (tx) => {
    await add(tx, 10);
    await add(db, 100);
    throw new Error('undone');
  });
  await expect(undone).rejects.toThrow('undone');
  expect(await totals('test')).toEqual({ key: [2, 101] });
});
