import { eventually, newGuest, newUser, sharedSite, sqlAs } from '@playfield/testing';
import { newStudio, wallet } from './studio';

const site = sharedSite();

it('forgets an erased player, and then a deleted game', async () => {
  const author = await newUser(site);
  const { id, game, api, send, wheel, settled } = await newStudio(site, author);
  const leaver = await newGuest(site);
  const rewards = wallet('gems', 1);
  await api.setHierarchyPolicy({ max_depth: 1, level_rates: [0.5] });
  await api.createCommissionRule({
    name: 'All',
    event_type: 'joined',
    commission_field: 'amount',
    currency_id: 'gems',
  });
  await api.createStreak({ name: 'Daily', event_type: 'joined' });
  await api.createCoupon({ name: 'Gift', code: 'GIFT', rewards, usage_limit: 1 });
  for (const [referrer, user_id] of [
    ['ann', leaver.id],
    [leaver.id, 'bob'],
  ]) {
    const { affiliate_code: code } = await api.createAffiliate({ user_id: referrer });
    await api.applyReferralCode({ user_id, code });
    await send('joined', user_id, { amount: 2 }, { event_id: `join:${user_id}` });
  }
  const { id: wheelId } = await wheel(null);
  for (const user_id of [leaver.id, 'ann']) await api.spinWheel({ id: wheelId, user_id });
  await api.redeemCoupon({ user_id: leaver.id, code: 'GIFT', idempotency_key: 'k' });
  await settled();
  const { engagement: exported } = (await leaver.api.auth.export()).services;
  expect(Object.keys(exported).filter((section) => exported[section].length === 0)).toEqual([]);

  const sql = (text) => sqlAs(site, 'engagement', text);
  const tablesWith = async (column, condition) => {
    const tables = await sql(
      `SELECT table_name FROM information_schema.columns WHERE table_schema = current_schema AND column_name = '${column}'`,
    );
    const selects = tables.map(
      ({ table_name: name }) => `SELECT '${name}' AS name FROM ${name} t WHERE ${condition}`,
    );
    return (await sql(selects.join(' UNION '))).map(({ name }) => name);
  };
  await leaver.api.auth.erase();
  for (const column of ['game_id', 'user_id']) {
    await eventually(async () =>
      expect(await tablesWith(column, `strpos(t::text, '${leaver.id}') > 0`)).toEqual([]),
    );
  }
  expect((await api.validateCoupon({ user_id: 'ann', code: 'GIFT' })).valid).toBe(false);
  expect((await api.listOwnCommissions({ user_id: 'ann' })).items).toMatchObject([
    { referee_id: null, amount: 1 },
  ]);
  expect((await api.getDailyStats({ game })).totals.players).toBe(2);

  await author.api.catalog.deleteGame({ game });
  await eventually(async () =>
    expect(await tablesWith('game_id', `game_id = ${id}`)).toEqual(['deleted_games']),
  );
});
