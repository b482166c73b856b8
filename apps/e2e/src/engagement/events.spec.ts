import {
  administrator,
  eventually,
  newGuest,
  newServer,
  newUser,
  outcomes,
  refusal,
  sharedSite,
} from '@playfield/testing';
import { http, newStudio, times, wallet } from './studio';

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
