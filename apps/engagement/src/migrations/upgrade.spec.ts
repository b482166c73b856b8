import {
  dataSourceOptions,
  openDataSource,
  provisionSchemas,
  urlOfOwner,
} from '@playfield/database';
import { TestStores } from '@playfield/testing';
import { paysWindowEnding } from '../orders/prize-start';
import { createDailyStats } from './create-daily-stats';
import { createGameEvents } from './create-game-events';
import { createPrizeStart } from './create-prize-start';
import { keepScoreColumns } from './keep-score-columns';

const stores = new TestStores();
afterAll(() => stores.stop());

let url;
beforeAll(async () => {
  const role = { schema: 'engagement', password: 'test' };
  const admin = await stores.postgres();
  await provisionSchemas(admin, [role]);
  url = urlOfOwner(admin, role);
});

const open = (migrations) =>
  openDataSource(dataSourceOptions(url, 1, { entities: [], migrations }));

async function query(migrations, sql, values = []) {
  const db = await open(migrations);
  return db.query(sql, values).finally(() => db.destroy());
}

it('counts the joins that were stored before there were daily figures', async () => {
  const events = ['01T00:00', '01T23:59', '02T00:00'].map((at) => ['ann', `2026-03-${at}:00Z`, {}]);
  await query(
    [createGameEvents],
    `INSERT INTO game_event_batches (game_id, source_id, event_type, events)
     SELECT 7, gen_random_uuid(), unnest(ARRAY['joined', 'score_submitted']), $1`,
    [JSON.stringify(events)],
  );

  const days = 'SELECT day::text, plays FROM daily_players WHERE game_id = 7 ORDER BY day';
  expect(await query([createGameEvents, createDailyStats], days)).toEqual([
    { day: '2026-03-01', plays: 2 },
    { day: '2026-03-02', plays: 1 },
  ]);
});

it('pays only the windows that end after the upgrade', async () => {
  const db = await open([createGameEvents, createDailyStats, createPrizeStart]);
  const pays = (hours) =>
    paysWindowEnding(db, new Date(Date.now() + hours * 3_600_000).toISOString());
  expect(await Promise.all([pays(-1), pays(1)]).finally(() => db.destroy())).toEqual([false, true]);
});

it('reads scores alike whether they were stored as events or as columns', async () => {
  const runs = [
    { at: '2026-03-01T00:00:00.000Z', user_ids: ['ann', 'b"é'], scores: [-1.5, 2 ** 53 - 1] },
    { at: '2026-03-01T00:00:01.000Z', user_ids: ['ann'], scores: [0] },
  ];
  const events = runs.flatMap(({ at, user_ids, scores }) =>
    user_ids.map((user, index) => [user, at, { board: 'top', score: scores[index] }]),
  );
  const read = (...batch) =>
    query(
      [createGameEvents, keepScoreColumns],
      'SELECT * FROM events_in($1, $2) ORDER BY place',
      batch,
    );
  const expected = events.map((event, index) => ({ event, place: index + 1 }));

  expect(await read(JSON.stringify(events), null)).toEqual(expected);
  expect(await read('[]', JSON.stringify({ board: 'top', runs }))).toEqual(expected);
});
