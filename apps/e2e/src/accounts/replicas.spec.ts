import { randomUUID } from 'node:crypto';
import { freePort } from '@playfield/launcher';
import { createClient } from '@playfield/sdk';
import {
  administrator,
  eventually,
  newBackend,
  newGame,
  newGuest,
  newStaff,
  newUser,
  outcomes,
  refusal,
  signatureHeaders,
  sqlAs,
  startTestPlatform,
  TEST_PASSWORD as password,
  type TestPlatform,
  type TestUser,
} from '@playfield/testing';

const LIMIT = 300;
let site: TestPlatform, first: string, second: string, admin: TestUser, game: string;
let addresses = 0;

beforeAll(async () => {
  site = await startTestPlatform({
    PLAYFIELD_COMPACT: 'on',
    PLAYFIELD_BCRYPT_COST: '11',
    PLAYFIELD_TRUSTED_PROXIES: '127.0.0.1',
    PLAYFIELD_ADDRESS_REQUESTS_PER_MINUTE: String(LIMIT),
    PLAYFIELD_ACCOUNT_REQUESTS_PER_MINUTE: String(LIMIT),
    PLAYFIELD_KEY_REQUESTS_PER_MINUTE: String(LIMIT),
  });
  const port = await freePort();
  await site.platform.addReplica('gateway', { PLAYFIELD_PORT: String(port) });
  [first, second] = [site.url, `http://127.0.0.1:${port}`];
  admin = await administrator(site);
  game = (await newGame(admin)).slug;
});
afterAll(() => site.stop());

const newAddress = () => `198.51.100.${++addresses}`;

/** A client behind the trusted proxy. */
function client({ url = first, token = undefined, from = newAddress() } = {}) {
  return createClient({
    baseUrl: url,
    token,
    fetch: (target, init) =>
      fetch(target, { ...init, headers: { ...init.headers, 'x-forwarded-for': from } }),
  });
}

const read = (options) => client(options).catalog.getGame({ game });
const refusedWith = (code, call) =>
  eventually(async () => expect((await refusal(call())).code).toBe(code));
const count = (results, outcome) => results.filter((result) => result === outcome).length;
const times = (n, call) => outcomes(Array.from({ length: n }, call));

async function signedWrite(hmacSecret) {
  const [path, body] = [
    `/v1/games/${game}/player-tokens`,
    JSON.stringify({ user_id: randomUUID() }),
  ];
  const headers = {
    ...signatureHeaders(game, hmacSecret, { method: 'POST', path, body }),
    'content-type': 'application/json',
  };
  return async (url) => (await fetch(url + path, { method: 'POST', headers, body })).status;
}

describe('with two gateways', () => {
  it('a sign-out, a new password, a ban and a revoked key reach both, and outlive a restart', async () => {
    const [out, changed, banned, kept] = await Promise.all([
      newGuest(site),
      newUser(site),
      newGuest(site),
      newGuest(site),
    ]);
    const key = await admin.api.auth.createApiKey({ game, name: 'leaked' });
    const ended = [
      ['UNAUTHORIZED', out.token],
      ['UNAUTHORIZED', changed.token],
      ['BANNED', banned.token],
      ['UNAUTHORIZED', key.key],
    ];
    for (const url of [first, second]) for (const [, token] of ended) await read({ url, token });

    await out.api.auth.logout();
    await changed.api.auth.changePassword({ password, new_password: 'another one' });
    await admin.api.auth.createBan({ user_id: banned.id, reason: 'Cheating' });
    await admin.api.auth.revokeApiKey({ game, id: key.id });
    for (const url of [first, second]) {
      for (const [code, token] of ended)
        await refusedWith(code, () => read({ url, token, from: '192.0.2.1' }));
    }

    const processes = ['compact', 'gateway-2'].map((name) => site.platform.supervisor.get(name));
    await Promise.all(processes.map((process) => process.stop('SIGKILL')));
    await processes[1].start();
    // With auth still down, a new gateway cannot know what is revoked, and so trusts no token.
    expect((await refusal(read({ url: second, token: out.token }))).status).toBe(503);
    await processes[0].start();
    for (const url of [first, second]) {
      for (const [code, token] of ended)
        expect((await refusal(read({ url, token }))).code).toBe(code);
      await read({ url, token: kept.token });
    }
    await client().auth.refresh({ refresh_token: kept.refreshToken });
  });

  it('a revocation whose signal is lost arrives all the same', async () => {
    const guest = await newGuest(site);
    await read({ url: second, token: guest.token });
    await sqlAs(
      site,
      'auth',
      `INSERT INTO access_changes (change, matters_until)
       SELECT jsonb_build_object('kind', 'sign_in_ended', 'sign_in_id', id), jwts_expire_at FROM sign_ins WHERE user_id = $1`,
      [guest.id],
    );
    await refusedWith('UNAUTHORIZED', () =>
      read({ url: second, token: guest.token, from: '192.0.2.2' }),
    );
  });

  it('a signed write that one has taken is refused by the other', async () => {
    const send = await signedWrite((await newBackend(site, admin, game)).hmacSecret);
    expect([await send(first), await send(second)]).toEqual([201, 409]);
  });
});

describe('a ban of a range', () => {
  it.each([
    [
      '203.0.113.0/25',
      ['203.0.113.127', '::ffff:203.0.113.9', '10.0.0.1, 203.0.113.9'],
      ['203.0.113.128', '203.0.113.9, 10.0.0.1'],
    ],
    ['2001:db8:1::/48', ['2001:db8:1:ffff::1', '2001:DB8:1::2'], ['2001:db8:2::1', 'unknown']],
  ])('%s stops those whom the proxy saw in it, but not an admin', async (ip, inside, outside) => {
    const moderator = await newStaff(site, admin, 'moderator');
    const ban = await moderator.api.auth.createBan({ ip, reason: 'Bots' });
    const guestFrom = (from) => client({ from }).auth.loginAsGuest({ device_secret: randomUUID() });

    for (const from of inside) {
      await refusedWith('BANNED', () => read({ url: second, from }));
      expect((await refusal(guestFrom(from))).message).toBe('You are banned: Bots');
    }
    for (const from of outside) await Promise.all([read({ url: second, from }), guestFrom(from)]);
    const { access_token } = await client({ from: inside[0] }).auth.login(site.admin);
    await client({ token: access_token, from: inside[0] }).auth.liftBan(ban);
    await eventually(() => read({ url: second, from: inside[0] }));
  });
});

describe('rate limits', () => {
  it('hold an address, an account and a key each to their own, with Retry-After', async () => {
    const from = newAddress();
    const [guest, backend] = [await newGuest(site), await newBackend(site, admin, game)];
    for (const token of [undefined, guest.token, backend.token]) {
      const results = await times(LIMIT + 5, () =>
        client({ token, from }).auth.findUsers({ ids: [] }),
      );
      expect([count(results, 'OK'), count(results, 'RATE_LIMITED')]).toEqual([LIMIT, 5]);
    }
    const headers = { 'x-forwarded-for': from };
    const refused = await fetch(`${first}/v1/games`, { headers });
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(1);
    expect((await fetch(`${first}/healthz`, { headers })).status).toBe(200);
    await read({});
  });

  it('count what a caller sends to all gateways together', async () => {
    const from = newAddress();
    await times(LIMIT, () => client({ from }).auth.findUsers({ ids: [] }));
    let served = 0;
    await refusedWith('RATE_LIMITED', () => read({ url: second, from }).then(() => served++));
    expect(served).toBeLessThan(LIMIT / 2);
  });

  it('stop guessing alike whether or not the account exists, but not its owner elsewhere', async () => {
    const user = await newUser(site);
    const from = newAddress();
    for (const login of [user.username, 'no-such-user']) {
      const guesses = await times(12, () =>
        client({ from }).auth.login({ login, password: 'wrong' }),
      );
      expect([count(guesses, 'UNAUTHORIZED'), count(guesses, 'RATE_LIMITED')]).toEqual([10, 2]);
    }
    const credentials = { login: user.username, password };
    expect((await refusal(client({ from }).auth.login(credentials))).status).toBe(429);
    await client().auth.login(credentials);
  });

  it('stop the guessing of second-factor codes', async () => {
    const { api } = await newUser(site);
    await api.auth.startTotp({ password });
    const guesses = await times(12, () => api.auth.confirmTotp({ code: 'wrong' }));
    expect([count(guesses, 'INVALID_INPUT'), count(guesses, 'RATE_LIMITED')]).toEqual([10, 2]);
  });

  it('stop mail to one address alike whether or not it has an account', async () => {
    for (const email of [(await newUser(site)).email, 'nobody@example.com']) {
      const requests = await times(11, () => client().auth.requestPasswordReset({ email }));
      expect(count(requests, 'RATE_LIMITED')).toBe(1);
    }
  });

  it('let other requests, and sign-ins from elsewhere, overtake a flood of sign-ins', async () => {
    const flooder = client();
    const order = [];
    const flood = Array.from({ length: 20 }, () =>
      flooder.auth.login(site.admin).then(() => order.push('flood')),
    );
    await Promise.race(flood);
    await Promise.all([
      ...flood,
      admin.api.auth.me().then(() => order.push('read')),
      client()
        .auth.login(site.admin)
        .then(() => order.push('other')),
    ]);
    expect(order.indexOf('read')).toBeLessThan(14);
    expect(order.indexOf('other')).toBeLessThan(14);
  });

  it('go on in each replica while Redis is down, as does all but signed writes', async () => {
    const { hmacSecret, token } = await newBackend(site, admin, game);
    await site.platform.supervisor.get('redis').stop();

    await client().auth.login(site.admin);
    await read({ token });
    const from = newAddress();
    expect(
      count(await times(LIMIT + 1, () => client({ from }).auth.findUsers({ ids: [] })), 'OK'),
    ).toBe(LIMIT);
    const send = await signedWrite(hmacSecret);
    expect(await send(first)).toBe(503);

    await site.platform.supervisor.get('redis').start();
    await eventually(async () => expect(await send(first)).toBe(201));
  });
});
