import { eventually, newUser, refusal, sharedSite, sqlAs } from '@playfield/testing';
import { POLICY, RULE } from './referral-examples';
import { newStudio, times } from './studio';

const site = sharedSite();
let author;

beforeAll(async () => {
  author = await newUser(site);
});

describe('a commission', () => {
  /** Ada is above Ben, who is above Cat, who referred Dan. */
  async function threeLevels() {
    const studio = await newStudio(site, author);
    const { api } = studio;
    await api.setHierarchyPolicy(POLICY);
    await api.createCommissionRule(RULE);
    const [ada, ben, cat] = await Promise.all(
      ['ada', 'ben', 'cat'].map((user_id) => api.createAffiliate({ user_id })),
    );
    await api.setAffiliateUpline({ id: ben.id, parent_affiliate_id: ada.id });
    await api.setAffiliateUpline({ id: cat.id, parent_affiliate_id: ben.id });
    await api.applyReferralCode({ user_id: 'dan', code: cat.affiliate_code });
    return {
      ...studio,
      ben,
      cat,
      deposit: (amount, fields) => studio.send('deposit.completed', 'dan', { amount }, fields),
      balances: () => studio.paid('points', 'cat', 'ben', 'ada'),
    };
  }

  it('is paid on three levels to the hundredth, as in the manual, and reversed once', async () => {
    const { api, backend, game, cat, deposit, balances } = await threeLevels();
    await api.createAffiliateTier({ name: 'Silver', commission_rate: 0.07, min_referrals: 1 });
    await deposit(100.5, { event_id: 'deposit/1' });
    await deposit(100.5, { event_id: 'deposit/1' });
    expect(await balances()).toEqual([7.04, 2.01, 1.01]);
    expect(await api.getOwnAffiliate({ user_id: 'cat' })).toMatchObject({
      tier: { name: 'Silver' },
      referee_revenue: 100.5,
      earnings: [{ currency: 'points', amount: 7.04 }],
    });

    const refunds = await Promise.all(times(5, () => api.refundEvent({ event_id: 'deposit/1' })));
    expect(refunds.map(({ reversed_commissions }) => reversed_commissions).sort()).toEqual([
      0, 0, 0, 0, 3,
    ]);
    expect(await balances()).toEqual([0, 0, 0]);
    expect(
      (await backend.api.catalog.listGameWalletEntries({ game, user_id: 'cat' })).items,
    ).toMatchObject([{ amount: -7.04 }, { amount: 7.04 }]);
    expect((await api.listCommissions(cat)).items).toMatchObject([
      { referee_id: 'dan', level: 1, rate: 0.07, reversed_at: expect.any(String) },
    ]);
    expect(await api.getAffiliate(cat)).toMatchObject({ referee_revenue: 0, earnings: [] });
    expect((await refusal(api.refundEvent({ event_id: 'never' }))).status).toBe(404);
  });

  it('follows the tier reached before the event, the statuses and the depth', async () => {
    const { api, ben, deposit, balances } = await threeLevels();
    await api.createAffiliateTier({
      name: 'Gold',
      commission_rate: 0.1,
      min_referee_revenue: 100,
      priority: 2,
    });
    await api.createAffiliateTier({
      name: 'Lower',
      commission_rate: 0.5,
      min_referee_revenue: 100,
      priority: 1,
    });
    await api.createAffiliateTier({
      name: 'Far',
      commission_rate: 0.9,
      min_referrals: 2,
      priority: 3,
    });
    await deposit('100.00');
    expect(await balances()).toEqual([5, 2, 1]);
    await api.replaceAffiliate({ id: ben.id, status: 'suspended' });
    await deposit(100);
    expect(await balances()).toEqual([15, 2, 2]);
    await api.setHierarchyPolicy({ ...POLICY, max_depth: 2 });
    for (const amount of [100, -100, 'lots', 1e300, 0.01]) await deposit(amount);
    expect(await balances()).toEqual([25, 2, 2]);
  });

  it('moves up a tier within one bulk, and is never earned on spending of your own', async () => {
    const { api, cat, balances } = await threeLevels();
    await api.createAffiliateTier({ name: 'Gold', commission_rate: 0.1, min_referee_revenue: 200 });
    await api.applyReferralCode({ user_id: 'ada', code: cat.affiliate_code });
    const events = ['dan', 'ada', 'dan', 'nobody'].map((user_id, n) => ({
      event_id: `e${n}`,
      event_type: RULE.event_type,
      user_id,
      attributes: { amount: 100 },
    }));
    await api.sendEvents({ events });
    expect(await balances()).toEqual([5 + 5 + 10, 2 + 2 + 2, 1 + 0 + 1]);
    expect((await api.getAffiliate(cat)).referee_revenue).toBe(300);
  });

  it('that failed has nothing to take back, unless it is paid after all', async () => {
    const { api, deposit, balances } = await threeLevels();
    const { event_id } = await deposit(100);
    await balances();
    const [{ id }] = (await api.listOrders({ user_id: 'cat' })).items;
    await sqlAs(site, 'engagement', `UPDATE orders SET status = 'failed' WHERE id = $1`, [id]);

    await api.refundEvent({ event_id });

    expect(await balances()).toEqual([5, 0, 0]);
    expect((await api.listOrders({ status: 'failed' })).items).toMatchObject([
      { source_type: 'commission_reversal', note: expect.stringContaining('nothing to take back') },
      { id },
    ]);
    await api.retryOrder({ id });
    expect(await balances()).toEqual([0, 0, 0]);
  });

  it('that has been spent is taken back once the wallet holds it again', async () => {
    const { api, backend, game, deposit, balances } = await threeLevels();
    const { event_id } = await deposit(100);
    await balances();
    const movement = { game, user_id: 'cat', currency: 'points', amount: 3 };
    await backend.api.catalog.chargeInGame(movement);
    await api.refundEvent({ event_id });
    await eventually(async () =>
      expect((await api.listOrders({ status: 'pending' })).items).toMatchObject([
        { user_id: 'cat', note: expect.any(String) },
      ]),
    );
    await backend.api.catalog.grantInGame({ ...movement, amount: 4 });
    expect(await balances()).toEqual([1, 0, 0]);
  });
});
