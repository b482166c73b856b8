import {
  administrator,
  eventually,
  newGuest,
  newUser,
  outcomes,
  refusal,
  sharedSite,
} from '@playfield/testing';
import { hoursFromNow, newStudio, times, wallet } from './studio';

const site = sharedSite();
let author, admin;

beforeAll(async () => {
  [author, admin] = await Promise.all([newUser(site), administrator(site)]);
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
