import {
  newGuest,
  newUser,
  refusal,
  sharedSite,
  signatureHeaders,
  sqlAs,
} from '@playfield/testing';
import { hoursFromNow, http, newStudio, times } from './studio';

const site = sharedSite();
let author;

beforeAll(async () => {
  author = await newUser(site);
});

describe('the paths without a tenant', () => {
  const GEMS = '550e8400-e29b-41d4-a716-446655440000';
  const THEME = 'f47ac10b-58cc-4372-a567-0e02b2c3d479';
  const theme = {
    name: 'Modern Blue Theme',
    description: 'Clean blue color scheme',
    theme_type: 'custom',
    config: {
      wheel: {
        background_color: '#4ECDC4',
        border_color: '#45B7B8',
        border_width: 3,
        center_color: '#FFFFFF',
        center_radius: 50,
      },
      segments: {
        default_color: '#FFFFFF',
        text_color: '#000000',
        text_font_size: 16,
        border_color: '#E0E0E0',
        border_width: 1,
      },
      segment_overrides: {
        0: { color: '#FFD700', text_color: '#000000' },
        2: { color: '#FF6B6B', text_color: '#FFFFFF' },
      },
    },
  };
  const daily = {
    name: 'Daily Spin',
    description: 'Spin once per day',
    config: {
      segments: [
        { reward_id: GEMS, probability: 3, label: '100 Gems' },
        { reward_id: null, probability: 5, label: 'Try Again' },
      ],
      frequency: { type: 'daily_limit', value: 1 },
      theme_id: THEME,
      theme_overrides: { wheel: { background_color: '#FF6B6B' } },
    },
  };

  it('take a themed wheel from its making to a paid spin and its deletion', async () => {
    const { game, money, player, paid } = await newStudio(site, author);
    const [admin, client] = [
      http(site, author.token),
      http(site, (await player('user_123')).token),
    ];
    const query = `?tenant_id=${game}`;
    await money('gems', 100, { id: GEMS });
    expect(
      (await admin('POST', `/v1/wheel-themes${query}`, { ...theme, id: THEME })).body,
    ).toMatchObject(theme);
    const themes = async (filter) =>
      (await admin('GET', `/v1/wheel-themes${query}${filter}`)).body.items.length;
    expect(
      await Promise.all(
        ['', '&theme_type=custom&status=active', '&theme_type=template', '&status=archived'].map(
          themes,
        ),
      ),
    ).toEqual([1, 1, 0, 0]);

    const { id } = (await admin('POST', `/v1/wheels${query}`, daily)).body;
    expect((await admin('GET', `/v1/wheels${query}`)).body.wheels).toMatchObject([{ id }]);
    const { wheels } = (await client('GET', '/v1/wheels')).body;
    expect(wheels).toMatchObject([{ ...daily, id, allowance: { can_spin: true, spins_left: 1 } }]);
    expect(wheels[0].resolved_theme).toEqual({
      ...theme.config,
      wheel: { ...theme.config.wheel, background_color: '#FF6B6B' },
    });

    const [win, lose] = daily.config.segments;
    const sure = {
      ...daily,
      config: { ...daily.config, segments: [win, { ...lose, probability: 0 }] },
    };
    expect((await admin('PUT', `/v1/wheels/${id}${query}`, sure)).status).toBe(200);
    expect(
      (await client('POST', `/v1/wheels/${id}/spin`, { user_id: 'user_123' })).body,
    ).toMatchObject({
      segment_index: 0,
      segment: { reward_id: GEMS, reward_item_id: GEMS, probability: 3, label: '100 Gems' },
      reward_item: {
        item_id: GEMS,
        reward_type: 'currency',
        payload: { currency: 'gems', amount: 100 },
      },
    });
    expect(await paid('gems', 'user_123')).toEqual([100]);
    expect((await client('GET', '/v1/orders/user/user_123')).body.items).toMatchObject([
      { source_type: 'wheel', source_id: id, status: 'fulfilled', reward_item_id: GEMS },
    ]);

    expect((await admin('DELETE', `/v1/wheels/${id}${query}`)).status).toBe(204);
    expect((await client('POST', `/v1/wheels/${id}/spin`, {})).status).toBe(404);
    expect(
      (await client('GET', `/v1/wheels/user/user_123/history?wheel_id=${id}&limit=1000&offset=0`))
        .body,
    ).toMatchObject({
      spins: [{ wheel_id: id, result_index: 0, reward_item_id: GEMS }],
      total: 1,
    });
  });

  it('list all wheels and themes at once, to a key that leaves tenant_id blank', async () => {
    const { game, api, backend, wheel } = await newStudio(site, author);
    const frequency = { type: 'unlimited', value: -1 };
    await Promise.all(times(26, () => wheel(null, { frequency })));
    await Promise.all(times(26, () => api.createWheelTheme(theme)));
    const get = async (path) => (await http(site, backend.token)('GET', path)).body;

    expect((await get(`/v1/tenants/${game}/wheels`)).wheels).toHaveLength(26);
    expect((await get('/v1/wheel-themes?tenant_id=')).items).toHaveLength(26);
  });

  it('offer templates that any wheel can use and override', async () => {
    const { wheel } = await newStudio(site, author);
    const [, template] = (await http(site, author.token)('GET', '/v1/wheel-themes/templates')).body
      .items;
    const theme_overrides = { segments: { text_color: '#123456' } };
    expect((await wheel(null, { theme_id: template.id, theme_overrides })).resolved_theme).toEqual({
      wheel: template.config.wheel,
      segments: { ...template.config.segments, text_color: '#123456' },
    });
  });
});

it('serves the paths with a tenant, to a token and to a signature', async () => {
  const { game, backend, money, player, paid } = await newStudio(site, author);
  const [admin, client] = [http(site, backend.token), http(site, (await player('user_123')).token)];
  await money('gems', 100, { id: 'item-gems-100' });
  const segments = [
    { reward_item_id: 'item-gems-100', probability: 3, label: '100 Gems' },
    { reward_item_id: null, probability: 5, label: 'Try Again' },
  ];
  const daily = {
    name: 'Daily Spin',
    description: 'Spin once per day',
    config: { segments, frequency: { type: 'daily_limit', value: 1 } },
  };
  const wheels = `/v1/tenants/${game}/wheels`;
  const { id } = (await admin('POST', wheels, daily)).body;
  expect((await admin('GET', wheels)).body.wheels).toMatchObject([daily]);
  expect((await client('GET', `/v1/wheels/${game}`)).body.wheels).toMatchObject([daily]);
  await admin('PUT', `${wheels}/${id}`, { ...daily, config: { segments: segments.slice(0, 1) } });

  const [path, body] = [`/v1/wheels/${game}/${id}/spin`, { user_id: 'user_123' }];
  const signature = signatureHeaders(game, backend.hmacSecret, {
    method: 'POST',
    path,
    body: JSON.stringify(body),
  });
  for (const spin of [
    await client('POST', path, body),
    await http(site, null)('POST', path, body, signature),
  ]) {
    expect(spin.body.reward_item.item_id).toBe('item-gems-100');
  }
  expect(await paid('gems', 'user_123')).toEqual([200]);
  expect(
    (await client('GET', `/v1/wheels/${game}/user/user_123/history?limit=1`)).body,
  ).toMatchObject({ spins: [{}], total: 2 });
  const won = async (source) =>
    (await client('GET', `/v1/rewards/${game}/user/user_123?source_type=${source}`)).body.items
      .length;
  expect([await won('wheel'), await won('coupon')]).toEqual([2, 0]);
  expect((await admin('DELETE', `${wheels}/${id}`)).status).toBe(204);
});

describe('a spin', () => {
  let studio, api;
  beforeAll(async () => ({ api } = studio = await newStudio(site, author)));
  const age = (id, interval) =>
    sqlAs(
      site,
      'engagement',
      'UPDATE spins SET spun_at = spun_at - $2::interval WHERE wheel_id = $1',
      [id, interval],
    );

  it.each([
    ['daily_limit', 2, 2, '1 day'],
    ['cooldown', 4, 1, '4 hours'],
  ])('waits out a %s, and says until when', async (type, value, allowed, wait) => {
    const { id } = await studio.wheel(null, { frequency: { type, value } });
    const spin = (user_id = 'ann') => api.spinWheel({ id, user_id });
    const { allowance } = (await Promise.all(times(allowed, () => spin()))).find(
      (result) => !result.allowance.can_spin,
    );
    expect(Date.parse(allowance.next_spin_at)).toBeGreaterThan(Date.now());
    expect(await refusal(spin())).toMatchObject({
      status: 400,
      code: 'LIMIT_REACHED',
      details: { next_spin_at: allowance.next_spin_at },
    });
    await spin('bob');
    await age(id, wait);
    expect((await spin()).reward_item).toBeNull();
  });

  it('never comes again past a total limit', async () => {
    const { id } = await studio.wheel(null, { frequency: { type: 'total_limit', value: 1 } });
    await api.spinWheel({ id, user_id: 'ann' });
    await age(id, '10 years');
    expect((await refusal(api.spinWheel({ id, user_id: 'ann' }))).message).toMatch(
      /No spins are left/,
    );
  });

  it.each([
    [{}, { active: false }, /not active/],
    [{ starts_at: hoursFromNow(1) }, {}, /not started/],
    [{ ends_at: hoursFromNow(-1) }, {}, /expired/],
  ])(
    'is refused, and its wheel hidden from players, with %j %j',
    async (config, fields, message) => {
      const { id } = await studio.wheel(null, config, fields);
      const { api: own } = await studio.player('ann');
      expect(await refusal(own.engagement.spinWheel({ id }))).toMatchObject({
        status: 400,
        message: expect.stringMatching(message),
      });
      const shows = async (client) =>
        (await client.engagement.browseWheels({ tenant_id: studio.game })).wheels.some(
          (wheel) => wheel.id === id,
        );
      expect([await shows(own), await shows(author.api)]).toEqual([false, true]);
      expect((await refusal(own.engagement.browseWheels({ show: 'all' }))).status).toBe(403);
    },
  );

  it('gives the same prize, once, to every retry under one key', async () => {
    const rewards = await Promise.all(times(8, (n) => studio.money('keys', n + 1)));
    const segments = rewards.map(({ id }) => ({ reward_id: id, probability: 1 }));
    const { id } = await studio.wheel(null, { segments });
    const headers = { 'idempotency-key': 'spin-1' };
    const results = await Promise.all(
      times(10, () => api.spinWheel({ id, user_id: 'cy' }, { headers })),
    );
    expect(results).toEqual(times(10, () => results[0]));
    expect(await studio.paid('keys', 'cy')).toEqual([results[0].segment_index + 1]);
    expect((await refusal(api.spinWheel({ id, user_id: 'di' }, { headers }))).status).toBe(422);
  });

  it('stays as it was when its wheel and its reward are edited', async () => {
    const reward = await studio.money('stars', 5);
    const wheel = await studio.wheel(null, {
      segments: [{ reward_id: reward.id, probability: 1, label: 'Old' }],
    });
    await api.spinWheel({ id: wheel.id, user_id: 'eve' });
    expect((await refusal(api.deleteReward({ id: reward.id }))).message).toMatch(
      /wheel "Sure thing" uses this reward/,
    );
    await api.replaceReward({ ...reward, payload: { currency: 'stars', amount: 500 } });
    await api.replaceWheel({ ...wheel, config: { segments: [{ probability: 1, label: 'New' }] } });
    await api.deleteReward({ id: reward.id });
    expect((await api.listSpins({ user_id: 'eve' })).spins).toMatchObject([
      { label: 'Old', reward_id: reward.id },
    ]);
    expect(await studio.paid('stars', 'eve')).toEqual([5]);
  });

  it("is a signed-in user's own, and no player's but the token's", async () => {
    const { id } = await studio.wheel(null);
    const [guest, ann] = [await newGuest(site), await studio.player('ann')];
    // The wheel's id still names its game when another game has borrowed it.
    await (await newStudio(site, author)).money('gems', 1, { id });
    expect((await guest.api.engagement.spinWheel({ id })).user_id).toBe(guest.id);
    for (const { api: other } of [guest, ann]) {
      const zoe = { tenant_id: studio.game, user_id: 'zoe' };
      const calls = [
        other.engagement.spinWheel({ ...zoe, id }),
        other.engagement.listSpins(zoe),
        other.engagement.listPlayerOrders(zoe),
      ];
      expect((await Promise.all(calls.map(refusal))).map(({ status }) => status)).toEqual([
        403, 403, 403,
      ]);
    }
    expect((await api.listSpins({ user_id: 'zoe' })).total).toBe(0);
  });

  it.each([
    [{ segments: [{ probability: 0 }] }, 400, /above 0/],
    [{ segments: [{ probability: -1 }] }, 400, /probability must be at least 0/],
    [{ segments: [{ probability: 1, reward_id: 'a', reward_item_id: 'b' }] }, 400, /two rewards/],
    [{ segments: [{ probability: 1, reward_id: 'nothing' }] }, 404, /no reward "nothing"/],
    [{ frequency: { type: 'daily_limit' } }, 400, /whole number of spins/],
    [{ frequency: { type: 'cooldown', value: -1 } }, 400, /hours above 0/],
    [{ theme_id: 'plaid' }, 404, /no theme "plaid"/],
    [{ starts_at: hoursFromNow(2), ends_at: hoursFromNow(1) }, 400, /after starts_at/],
  ])('has no wheel with %j', async (config, status, message) => {
    expect(await refusal(studio.wheel(null, config))).toMatchObject({
      status,
      message: expect.stringMatching(message),
    });
  });
});
