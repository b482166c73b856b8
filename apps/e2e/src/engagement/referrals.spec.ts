import { eventually, newGuest, newUser, outcomes, refusal, sharedSite } from '@playfield/testing';
import { AFFILIATE, CAMPAIGN, POLICY, RULE, TIER } from './referral-examples';
import { hoursFromNow, http, newStudio, times } from './studio';

const site = sharedSite();
let author;

beforeAll(async () => {
  author = await newUser(site);
});

describe("an author's requests", () => {
  let studio, admin, query;
  beforeAll(async () => {
    studio = await newStudio(site, author);
    [admin, query] = [http(site, author.token), `?tenant_id=${studio.game}`];
  });

  it.each([
    ['/v1/referral/campaigns', CAMPAIGN, { active: false }],
    ['/v1/affiliates', AFFILIATE, { status: 'suspended', affiliate_code: 'PARTNER002' }],
    ['/v1/affiliate/tiers', TIER, { priority: 1 }],
    ['/v1/affiliate/commission-rules', RULE, { custom_rate: 0.1 }],
  ])('create, read, replace and delete at %s', async (path, fields, change) => {
    const created = await admin('POST', path + query, fields);
    expect(created).toMatchObject({ status: 200, body: fields });
    const own = `${path}/${created.body.id}`;
    expect(await admin('GET', own + query)).toEqual(created);
    expect((await admin('GET', path + query)).body.items).toEqual([created.body]);

    const stranger = http(site, (await newStudio(site, author)).backend.token);
    expect([
      (await stranger('PUT', own, fields)).status,
      (await stranger('GET', own + query)).status,
    ]).toEqual([404, 403]);
    expect((await http(site, (await newGuest(site)).token)('DELETE', own)).status).toBe(403);

    expect((await admin('PUT', own, { ...fields, ...change })).body).toMatchObject(change);
    expect(await admin('DELETE', own)).toEqual({ status: 204, body: undefined });
    expect((await admin('GET', own + query)).status).toBe(404);
  });

  it('set the hierarchy policy, also by its old path', async () => {
    const [path, old] = [
      `/v1/affiliate/hierarchy${query}`,
      `/v1/affiliate/hierarchy-config${query}`,
    ];
    expect((await admin('GET', path)).status).toBe(404);
    expect(await admin('PUT', path, POLICY)).toMatchObject({ status: 200, body: POLICY });
    expect((await admin('GET', old)).body).toMatchObject(POLICY);
    await admin('PUT', old, { ...POLICY, active: false });
    expect((await admin('GET', path)).body.active).toBe(false);
  });

  it('move affiliates in the tree, also by the old path, and never into a cycle', async () => {
    const [a, b, c] = await Promise.all(
      ['a', 'b', 'c'].map(async (user_id) => (await studio.api.createAffiliate({ user_id })).id),
    );
    const put = (id, parent_affiliate_id, path = 'hierarchy') =>
      admin('PUT', `/v1/affiliates/${id}/${path}${query}`, { parent_affiliate_id });
    const under = async (id) =>
      (await admin('GET', `/v1/affiliates/${id}/downline${query}&limit=10&offset=0`)).body;
    expect(await put(b, a)).toMatchObject({ status: 200, body: { id: b, parent_affiliate_id: a } });
    await put(c, b, 'parent');
    expect([(await put(a, c)).status, (await put(a, a)).status]).toEqual([409, 409]);
    expect(await under(a)).toMatchObject({
      items: [
        { id: b, level: 1 },
        { id: c, level: 2 },
      ],
      total: 2,
    });
    expect((await studio.api.listUpline({ id: c })).items).toMatchObject([{ id: b }, { id: a }]);
    expect(
      (await http(site, (await studio.player('b')).token)('GET', '/v1/affiliate/downline')).body
        .items,
    ).toMatchObject([{ id: c }]);

    expect((await put(c, null)).body.parent_affiliate_id).toBeNull();
    expect((await admin('DELETE', `/v1/affiliates/${b}/hierarchy${query}`)).status).toBe(204);
    expect(await under(a)).toEqual({ items: [], total: 0 });
  });
});

describe('a referral', () => {
  it('pays both sides once, for the first event that qualifies', async () => {
    const { api, player, send, paid } = await newStudio(site, author);
    const [alice, bob] = [
      http(site, (await player('alice')).token),
      http(site, (await player('bob')).token),
    ];
    await api.createCampaign({
      ...CAMPAIGN,
      qualifying_filter: { amount: { $gte: 10 } },
      starts_at: hoursFromNow(-1),
    });
    await api.createCampaign({ ...CAMPAIGN, name: 'Over', ends_at: hoursFromNow(-3) });
    const code = { code: 'ALICE2026', usage_limit: 100 };
    expect(await alice('POST', '/v1/referral/codes', code)).toMatchObject({
      status: 200,
      body: code,
    });
    expect((await bob('GET', '/v1/referral/offers')).body.items).toMatchObject([
      { referee_prizes: ['50 points'] },
    ]);
    expect(
      (await bob('POST', '/v1/referral/apply-code', { code: 'ALICE2026', user_id: 'carol' }))
        .status,
    ).toBe(403);
    expect(
      (await bob('POST', '/v1/referral/apply-code', { code: 'ALICE2026' })).body,
    ).toMatchObject({ referrer_id: 'alice', status: 'pending' });

    await send('deposit.completed', 'bob', { amount: 9.99 });
    await send('deposit.completed', 'bob', { amount: 10 }, { timestamp: hoursFromNow(-2) });
    await send('deposit.completed', 'carol', { amount: 10 });
    expect(await paid('points', 'alice', 'bob', 'carol')).toEqual([0, 0, 0]);
    await Promise.all(times(10, () => send('deposit.completed', 'bob', { amount: 10 })));
    expect(await paid('points', 'alice', 'bob')).toEqual([100, 50]);

    expect((await alice('GET', '/v1/referral/codes')).body.items).toMatchObject([
      { usage_count: 1 },
    ]);
    expect((await alice('GET', '/v1/referral/referrals')).body.items).toMatchObject([
      { referee_id: 'bob', status: 'qualified' },
    ]);
    expect((await alice('GET', '/v1/referral/earnings')).body).toEqual({
      referrals: 1,
      qualified_referrals: 1,
      referred_by: null,
      earnings: [{ currency: 'points', amount: 100 }],
    });
  });

  it('takes a code as people type it, but not from its owner, twice or in a loop', async () => {
    const { api } = await newStudio(site, author);
    const [a, b, c] = await Promise.all(
      ['a', 'b', 'c'].map(async (user_id) => (await api.createReferralCode({ user_id })).code),
    );
    const apply = (user_id, code) => api.applyReferralCode({ user_id, code });
    await apply('b', `\u00a0 ${a.toLowerCase()}\n`);
    await apply('c', b);
    const refused = [
      apply('a', a),
      apply('c', a),
      apply('a', c),
      apply('d', 'nope'),
      api.createReferralCode({ user_id: 'd', code: a.toLowerCase() }),
    ];
    expect((await Promise.all(refused.map(refusal))).map(({ message }) => message)).toEqual(
      [/their own/, /already has a referrer/, /loop/, /no referral code/, /taken/].map((text) =>
        expect.stringMatching(text),
      ),
    );
    expect((await api.listReferralCodes({ user_id: 'a' })).items[0].usage_count).toBe(1);
    expect(await outcomes([api.deleteReferralCode({ user_id: 'b', code: a })])).toEqual([
      'NOT_FOUND',
    ]);
    await api.deleteReferralCode({ user_id: 'a', code: a });
    expect(await outcomes([apply('d', a)])).toEqual(['NOT_FOUND']);
    expect((await api.listGameReferrals({})).items).toHaveLength(2);
  });

  it('of a new account qualifies as `registered`', async () => {
    const { api, game, paid } = await newStudio(site, author);
    await api.createCampaign({ ...CAMPAIGN, qualifying_event: 'registered' });
    const { code } = await api.createReferralCode({ user_id: 'alice' });
    const newcomer = await newUser(site);
    await newcomer.api.engagement.applyReferralCode({ tenant_id: game, code });
    await eventually(async () =>
      expect(await paid('points', 'alice', newcomer.id)).toEqual([100, 50]),
    );
  });
});

it("opens an applicant's code only once they are approved", async () => {
  const { api, player } = await newStudio(site, author);
  const own = (await player('eve')).api.engagement;
  const { id, status } = await own.applyAsAffiliate({ affiliate_code: 'eve-1' });
  const apply = () => outcomes([api.applyReferralCode({ user_id: 'fay', code: 'EVE-1' })]);
  expect([status, await apply()]).toEqual(['pending', ['NOT_ACTIVE']]);
  expect(await api.createAffiliate({ user_id: 'eve' })).toMatchObject({ id, status: 'active' });
  expect(await apply()).toEqual(['OK']);
  expect(
    await outcomes([own.applyAsAffiliate({}), api.createAffiliate({ user_id: 'eve' })]),
  ).toEqual(['CONFLICT', 'CONFLICT']);
});
