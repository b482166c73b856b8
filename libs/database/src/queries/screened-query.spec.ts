import { TestStores } from '@playfield/testing';
import fc from 'fast-check';
import { dataSourceOptions, openDataSource } from '../data-source';
import { runQuery } from './run-query';
import { runScreenedQuery } from './screened-query';

const stores = new TestStores();
let db;

beforeAll(async () => {
  const schema = { entities: [], migrations: [] };
  db = await openDataSource(dataSourceOptions(await stores.postgres(), 1, schema));
  await db.query(`CREATE TABLE servers AS
    SELECT id, id * 7 % 100 AS game_id, id % 3 AS map_id, id % 3 AS port FROM generate_series(1, 300) id`);
});
afterAll(async () => {
  await db.destroy();
  await stores.stop();
});

const all = { view: 'servers', direct: false, where: { all: [] }, columns: ['id'] };
const select = (limit, test) => ({
  servers: () => `SELECT *, ${limit} AS max_players FROM servers WHERE ${test}`,
});

/** Every `nth` game is shown, and tells its limit only once it has been asked about. */
async function screened(query, nth) {
  const asked = [];
  const { rows } = await runScreenedQuery(db, query, {
    column: 'game_id',
    borrowed: ['max_players'],
    check: async (ids) => (asked.push(ids), ids.filter((id) => id % nth === 0)),
    views: (parameters, passes) =>
      select(
        `CASE WHEN game_id = ANY (${parameters.add(asked.flat())}) THEN game_id END`,
        passes('game_id'),
      ),
  });
  return { rows, asked };
}

it('asks only about the rows of the page, and looks further in a few growing steps', async () => {
  const page = { ...all, order: [{ column: 'id' }], limit: 3 };
  expect((await screened(page, 1)).asked).toEqual([[7, 14, 21]]);
  const { rows, asked } = await screened(page, 50);
  expect(rows).toEqual([{ id: 50 }, { id: 100 }, { id: 150 }]);
  expect(asked.length).toBeLessThanOrEqual(4);
});

it('answers as if it had asked about every row', async () => {
  const ofOwners = (column) => ({
    where: { all: [{ column, among: [2, 0, 2, 9] }] },
    columns: [column, 'id'],
    per: { column, limit: 4 },
  });
  const shapes = [
    {},
    { columns: [], order: [] },
    { columns: ['map_id'], distinct: true, order: [{ column: 'map_id' }] },
    { where: { not: { column: 'max_players', is: 'lt', value: 60 } } },
    { order: [{ column: 'max_players', descending: true }, { column: 'id' }] },
    ofOwners('map_id'),
    ofOwners('port'),
  ];
  const cases = fc.sample(fc.tuple(fc.nat(9), fc.nat(12), fc.constantFrom(1, 2, 7, 30)), {
    seed: 3,
    numRuns: 8,
  });
  for (const shape of shapes) {
    for (const [offset, limit, nth] of cases) {
      const query = { ...all, order: [{ column: 'id' }], offset, limit, ...shape };
      const known = await runQuery(db, query, () => select('game_id', `game_id % ${nth} = 0`));
      expect([query, (await screened(query, nth)).rows]).toEqual([query, known.rows]);
    }
  }
});

it("gives each owner's first rows alike with an index and without", async () => {
  for (const column of ['map_id', 'port']) {
    const query = {
      ...all,
      where: { all: [{ column, among: [2, 0, 2, 9] }] },
      columns: [column, 'id'],
      order: [{ column: 'id' }],
      per: { column, limit: 2 },
      limit: 100,
    };
    expect((await screened(query, 2)).rows.map(({ id }) => id)).toEqual([2, 6, 8, 12]);
  }
});
