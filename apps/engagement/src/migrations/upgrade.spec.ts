import { dataSourceOptions, openDataSource, provisionSchemas } from '@playfield/database';
import { TestStores } from '@playfield/testing';
import { createDailyStats } from './create-daily-stats';
import { createGameEvents } from './create-game-events';

const stores = new TestStores();
afterAll(() => stores.stop());

it('counts the joins that were stored before there were daily figures', async () => {
  const role = { schema: 'engagement', password: 'test' };
  const url = (await provisionSchemas(await stores.postgres(), [role])).get(role.schema);
  async function query(migrations, sql, values = []) {
    const db = await openDataSource(dataSourceOptions(url, 1, { entities: [], migrations }));
    return db.query(sql, values).finally(() => db.destroy());
  }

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
