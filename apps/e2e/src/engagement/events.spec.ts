import {
  administrator,
  eventually,
  newGuest,
  newServer,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  sqlAs,
} from '@playfield/testing';
import { hoursFromNow, http, newStudio, times, wallet } from './studio';

const site = sharedSite();
let author, admin;

beforeAll(async () => {
  [author, admin] = await Promise.all([newUser(site), administrator(site)]);
});

const event = (event_id, fields = {}) => ({
  event_id,
  event_type: 'kill',
  user_id: 'ann',
  ...fields,
});

describe('events', () => {
  it('are stored once for each id, alone or in bulk, from a key or a trusted server', async () => {
    const { game, api, backend, player } = await newStudio(site, author);
    const [key, server] = [
      http(site, backend.token),
      http(site, (await newServer(site, author, game)).token),
    ];
    const first = event('e0', {
      timestamp: '2026-01-02T03:04:05+01:00',
      attributes: { weapon: 'bow' },
    });
    expect(await key('POST', '/v1/events', first)).toEqual({
      status: 200,
      body: { status: 'accepted', event_id: 'e0' },
    });
    expect((await api.listEvents({ game })).items).toEqual([
      { ...first, timestamp: '2026-01-02T02:04:05.000Z' },
    ]);

    const events = times(100, (n) => event(`e${n % 50}`));
    const answers = await Promise.all(
      [key, server, key].map((send) => send('POST', '/v1/events/bulk', { events })),
    );
    expect(
      answers.flatMap(({ body }) => body.results).filter(({ duplicate }) => !duplicate),
    ).toHaveLength(49);

    const refused = await Promise.all([
      key('POST', '/v1/events/bulk', { events: times(101, (n) => event(`x${n}`)) }),
      key('POST', '/v1/events/bulk', { events: [event('x'), event('y', { timestamp: 'noon' })] }),
      key('POST', '/v1/events', event('platform:purchased:1')),
      key('POST', '/v1/events', event('z', { attributes: { text: '\u0000' } })),
      http(site, (await player('ann')).token)('POST', '/v1/events', event('x')),
    ]);
    expect(refused.map(({ status }) => status)).toEqual([400, 400, 400, 400, 403]);
    expect((await api.listEvents({ game, limit: 100 })).items).toHaveLength(50);
  });

  it('feed a board through a scoring rule, whose scores are events in their turn', async () => {
    const { game, api, backend, paid } = await newStudio(site, author);
    const board = { game, board: 'xp' };
    await backend.api.leaderboard.createBoard({ ...board, operator: 'increment' });
    const rule = { name: 'XP', event_type: 'kill', board: 'xp', score_field: 'level', points: 10 };
    await api.createScoringRule({ ...rule, event_filter: { boss: true } });
    await api.createAchievement({
      name: 'Big one',
      event_type: 'score_submitted',
      event_filter: { score: { $gte: 30 } },
      rewards: wallet('gems', 1),
    });
    const events = times(4, (level) =>
      event(`e${level}`, { attributes: { level, boss: level !== 1 } }),
    );
    await Promise.all(times(2, () => api.sendEvents({ events })));
    await eventually(async () => expect(await paid('gems', 'ann')).toEqual([1]));
    expect((await backend.api.leaderboard.getRanking(board)).entries).toMatchObject([
      { user_id: 'ann', score: 50 },
    ]);
    expect(
      (await refusal(api.createScoringRule({ ...rule, event_filter: { level: { $near: 1 } } })))
        .message,
    ).toMatch(/event_filter.level.\$near/);
    expect(
      (await refusal(api.createScoringRule({ ...rule, event_type: 'score_submitted' }))).status,
    ).toBe(400);
  });

  it("of the platform earn commissions, and make a game's daily figures", async () => {
    const { id, game, api, paid } = await newStudio(site, author);
    await api.createCommissionRule({
      name: 'Sales',
      event_type: 'purchased',
      commission_field: 'amount',
      custom_rate: 0.1,
      currency_id: 'gems',
    });
    const [buyer, server] = [await newGuest(site), await newServer(site, author, game)];
    const { affiliate_code: code } = await api.createAffiliate({ user_id: 'ann' });
    await buyer.api.engagement.applyReferralCode({ tenant_id: game, code });
    for (const player of [buyer, buyer, author])
      await server.api.session.validate(await player.api.session.start({ game }));
    const hat = await author.api.catalog.createContent({
      name: 'Hat',
      type: 'hat',
      parent_id: id,
      published: true,
      onsale: true,
      prices: [{ currency: 'whole', price: 12.5 }],
    });
    await admin.api.catalog.grant({ user_id: buyer.id, currency: 'whole', amount: 20 });
    const copy = await buyer.api.catalog.purchase({ id: hat.id, currency: 'whole' });
    await eventually(async () => expect(await paid('gems', 'ann')).toEqual([1.25]));
    await admin.api.catalog.refund({ id: copy.id });
    await eventually(async () => expect(await paid('gems', 'ann')).toEqual([0]));

    const sales = [
      { currency: 'whole', count: 1, amount: 12.5, refunds: 1, refunded_amount: 12.5 },
    ];
    const stats = (range) => author.api.engagement.getDailyStats({ game, ...range });
    await eventually(async () =>
      expect((await stats()).totals).toEqual({ plays: 3, players: 2, sales }),
    );
    expect((await stats()).days).toHaveLength(30);
    await api.sendEvents({
      events: times(2, (n) =>
        event(`j${n}`, { event_type: 'joined', timestamp: '2026-02-28T23:30:00-01:00' }),
      ),
    });
    expect((await stats({ from: '2026-02-28', to: '2026-03-01' })).days).toEqual([
      { date: '2026-02-28', plays: 0, players: 0, sales: [] },
      { date: '2026-03-01', plays: 2, players: 1, sales: [] },
    ]);
    expect(
      await outcomes([stats({ from: '2020-01-01' }), buyer.api.engagement.getDailyStats({ game })]),
    ).toEqual(['INVALID_INPUT', 'FORBIDDEN']);
  });
});

it('pays an achievement once, when its progress reaches the target', async () => {
  const { api, player, send, paid } = await newStudio(site, author);
  await api.createAchievement({
    name: 'Marathon',
    event_type: 'run',
    progress_field: 'km',
    target: 1,
    rewards: wallet('gems', 7),
  });
  await api.createAchievement({
    name: 'Sprint',
    event_type: 'run',
    progress_field: 'km',
    aggregate: 'max',
    target: 1,
  });
  const own = (await player('ann')).api.engagement;
  const run = (count) => Promise.all(times(count, () => send('run', 'ann', { km: 0.1 })));
  await run(9);
  expect((await own.listPlayerAchievements({})).items).toMatchObject([
    { progress: 0.9, completed_at: null, prizes: ['7 gems'] },
    { progress: 0.1 },
  ]);
  await run(12);
  expect((await own.listPlayerAchievements({})).items).toMatchObject([
    { progress: 1, completed_at: expect.any(String) },
    { completed_at: null },
  ]);
  expect(await paid('gems', 'ann')).toEqual([7]);
});

it("counts a streak in its time zone, and pays each run's milestones", async () => {
  const { api, send, paid } = await newStudio(site, author);
  const streak = { name: 'Daily', event_type: 'login', time_zone: 'Asia/Tokyo' };
  await api.createStreak({
    ...streak,
    milestones: [
      { length: 2, rewards: wallet('gems', 1) },
      { length: 4, rewards: wallet('gems', 10) },
    ],
  });
  await api.createStreak({
    ...streak,
    repeatable: false,
    milestones: [{ length: 2, rewards: wallet('keys', 1) }],
  });
  const login = async (...moments) => {
    for (const time of moments)
      await send('login', 'ann', {}, { timestamp: `2026-05-${time}:00Z` });
    return [...(await paid('gems', 'ann')), ...(await paid('keys', 'ann'))];
  };
  expect(await login('01T14:59', '01T15:00', '02T14:59')).toEqual([1, 1]);
  expect(await login('04T03:00', '05T03:00')).toEqual([2, 1]);
  expect(await login('03T03:00')).toEqual([12, 1]);

  const progress = async () => (await api.listPlayerStreaks({ user_id: 'ann' })).items[0];
  expect(await progress()).toMatchObject({ current: 0, longest: 5, done_this_window: false });
  await send('login', 'ann');
  expect(await progress()).toMatchObject({
    current: 1,
    window_ends_at: expect.stringMatching(/T15:00:00.000Z/),
  });
  expect((await refusal(api.createStreak({ ...streak, time_zone: 'Tokyo' }))).message).toMatch(
    /IANA/,
  );
});

it('lists, validates and redeems coupons within their limits and dates', async () => {
  const { api, player, paid } = await newStudio(site, author);
  const fields = { name: 'Spring', rewards: wallet('gems', 5) };
  const { id } = await api.createCoupon({
    ...fields,
    code: 'spring',
    usage_limit: 2,
    listed: true,
  });
  await api.createCoupon({ ...fields, code: 'OLD', ends_at: hoursFromNow(-1) });
  expect(await outcomes([api.createCoupon({ ...fields, code: 'Spring' })])).toEqual(['CONFLICT']);

  const own = (await player('ann')).api.engagement;
  expect((await own.listPlayerCoupons({})).items).toMatchObject([
    { code: 'SPRING', valid: true, prizes: ['5 gems'] },
  ]);
  const reasons = (...codes) =>
    Promise.all(codes.map(async (code) => (await own.validateCoupon({ code })).reason));
  expect(await reasons('Spring', 'old', 'what')).toEqual([
    null,
    expect.stringMatching(/expired/),
    expect.stringMatching(/no coupon/),
  ]);
  const [first, again] = await Promise.all(
    times(2, () => own.redeemCoupon({ code: ' spring ', idempotency_key: 'k' })),
  );
  expect(again).toEqual(first);
  expect(
    await outcomes(['SPRING', 'OLD', 'WHAT'].map((code) => own.redeemCoupon({ code }))),
  ).toEqual(['LIMIT_REACHED', 'NOT_ACTIVE', 'NOT_FOUND']);
  await api.redeemCoupon({ user_id: 'bob', code: 'SPRING' });
  expect((await refusal(api.redeemCoupon({ user_id: 'cy', code: 'SPRING' }))).message).toMatch(
    /usage limit/,
  );

  expect(await paid('gems', 'ann', 'bob', 'cy')).toEqual([5, 5, 0]);
  expect((await own.listPlayerRedemptions({})).items).toMatchObject([
    { id: first.id, code: 'SPRING' },
  ]);
  const { items, next_cursor: cursor } = await api.listRedemptions({ id, limit: 1 });
  expect([...items, ...(await api.listRedemptions({ id, cursor })).items]).toMatchObject([
    { user_id: 'bob' },
    { user_id: 'ann' },
  ]);
  expect((await api.getCoupon({ id })).usage_count).toBe(2);
});

describe('a reward', () => {
  it("is an item of the game's author, or a payload of the game's own", async () => {
    const { id: parent_id, game, api, settled } = await newStudio(site, author);
    const hat = { name: 'Hat', type: 'hat', published: true };
    const [own, apart, foreign] = [
      await author.api.catalog.createContent({ ...hat, parent_id }),
      await author.api.catalog.createContent(hat),
      await admin.api.catalog.createContent(hat),
    ];
    await admin.api.catalog.addCoAuthor({ id: foreign.id, user_id: author.id });
    const item = ({ id }, by = api) =>
      by.createReward({
        tenant_id: game,
        name: 'Hat',
        reward_type: 'item',
        payload: { content_id: id },
      });
    expect((await refusal(item(foreign, author.api.engagement))).status).toBe(403);
    expect((await refusal(item(apart))).status).toBe(403);
    const chosen = await item(apart, author.api.engagement);
    const title = await api.createReward({
      name: 'Title',
      reward_type: 'custom',
      payload: { title: 'Sir' },
    });
    const [winner, rewards] = [
      await newGuest(site),
      { reward_ids: [(await item(own)).id, title.id] },
    ];
    for (const user_id of [winner.id, winner.id, 'ann'])
      await api.giveRewards({ user_id, rewards });
    await api.giveRewards({ user_id: winner.id, rewards: { reward_ids: [chosen.id] } });
    await settled();

    expect((await winner.api.catalog.listInventory({ user_id: winner.id })).items).toHaveLength(2);
    const { items } = await api.listPlayerOrders({ user_id: 'ann' });
    expect(items).toMatchObject([
      { status: 'fulfilled', payload: { title: 'Sir' } },
      { status: 'failed', note: expect.stringMatching(/with an account/) },
    ]);
    expect(await outcomes(items.map(({ id }) => api.retryOrder({ id })))).toEqual([
      'CONFLICT',
      'OK',
    ]);
  });

  it("is the platform's money only if staff offer it, and never by the game's key", async () => {
    const { game, api, money, wheel, settled } = await newStudio(site, admin);
    const [winner, rewards] = [await newGuest(site), wallet('whole', 3)];
    const reward = {
      name: 'Cash',
      reward_type: 'currency',
      payload: { currency: 'whole', amount: 1 },
    };
    const { id } = await admin.api.engagement.createReward({ tenant_id: game, ...reward });
    const attempts = [
      money('WHOLE', 1),
      wheel(id),
      api.giveRewards({ user_id: winner.id, rewards }),
      api.createCoupon({ name: 'Cash', code: 'CASH', rewards }),
      api.createCommissionRule({
        name: 'Cash',
        event_type: 'x',
        commission_field: 'x',
        currency_id: 'denom',
      }),
    ];
    expect(await outcomes(attempts)).toEqual(times(5, () => 'FORBIDDEN'));
    await admin.api.engagement.giveRewards({ tenant_id: game, user_id: winner.id, rewards });
    await settled();
    expect((await winner.api.catalog.getWallet()).balances).toContainEqual({
      currency: 'whole',
      amount: 3,
    });
  });

  it("goes to the ranks of a closed window's tiers", async () => {
    const { game, api, backend, money, paid } = await newStudio(site, author);
    const [board, boards] = [{ game, board: 'weekly' }, backend.api.leaderboard];
    const tiers = [
      {
        rank_start: 1,
        rank_end: 1,
        items: [
          { type: 'coins', amount: 10000 },
          { type: 'whole', amount: 5 },
        ],
      },
      { rank_start: 2, rank_end: 3, items: [{ reward_id: (await money('coins', 50)).id }] },
    ];
    await boards.createBoard({
      ...board,
      period: 'range',
      starts_at: hoursFromNow(-1),
      ends_at: hoursFromNow(1),
      reward_config: { reward_config_id: 'weekly-top100', tiers },
    });
    for (const [score, user_id] of ['d', 'c', 'b', 'a'].entries())
      await boards.submitScore({ ...board, user_id, score });
    await eventually(() => boards.updateBoard({ ...board, ends_at: hoursFromNow(1 / 3_600) }));
    await eventually(async () =>
      expect(await paid('coins', 'a', 'b', 'c', 'd')).toEqual([10000, 50, 50, 0]),
    );
    expect(
      (await api.listPlayerOrders({ user_id: 'a', source_type: 'leaderboard' })).items,
    ).toMatchObject([
      { reward_type: 'custom' },
      { source_id: 'weekly', metadata: { rank: 1, reward_config_id: 'weekly-top100' } },
    ]);
  });
});

it('forgets an erased player, and then a deleted game', async () => {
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
