import { createPublicKey, randomUUID } from 'node:crypto';
import {
  actor,
  administrator,
  eventually,
  findTraces,
  mailedToken,
  newBackend,
  newGame,
  newGuest,
  newUser,
  refusal,
  sharedSite,
  sqlAs,
  TEST_PASSWORD,
  visitor,
} from '@playfield/testing';
import jwt from 'jsonwebtoken';

const site = sharedSite();
const { auth } = visitor(site);

const refused = (call) => eventually(async () => expect((await refusal(call())).status).toBe(401));
const me = (token) => actor(site, token).api.auth.me();
const refresh = (refresh_token) => auth.refresh({ refresh_token });

const passSeconds = (userId, seconds) =>
  sqlAs(
    site,
    'auth',
    'UPDATE user_tokens SET used_at = used_at - make_interval(secs => $2) WHERE user_id = $1',
    [userId, seconds],
  );

describe('refresh tokens', () => {
  it('rotate, each pointing to the one before', async () => {
    const guest = await newGuest(site);
    const second = await refresh(guest.refreshToken);
    const third = await refresh(second.refresh_token);

    expect(new Set([guest.refreshToken, second.refresh_token, third.refresh_token]).size).toBe(3);
    const series = await sqlAs(
      site,
      'auth',
      'SELECT * FROM user_tokens WHERE user_id = $1 ORDER BY id',
      [guest.id],
    );
    expect(series.map(({ previous_id }) => previous_id)).toEqual([
      null,
      series[0].id,
      series[1].id,
    ]);
  });

  it('end their whole series when an old one comes back, and no other sign-in', async () => {
    const device = randomUUID();
    const guest = await newGuest(site, device);
    const elsewhere = await newGuest(site, device);
    const next = await refresh(guest.refreshToken);
    await passSeconds(guest.id, 11);

    expect((await refusal(refresh(guest.refreshToken))).message).toMatch(/used before/);
    expect((await refusal(refresh(next.refresh_token))).status).toBe(401);
    await refused(() => me(next.access_token));
    await refresh(elsewhere.refreshToken);
  });

  it('give ten refreshes that race one and the same successor, which goes on working', async () => {
    const guest = await newGuest(site);
    const race = await Promise.all(Array.from({ length: 10 }, () => refresh(guest.refreshToken)));

    expect(new Set(race.map(({ refresh_token }) => refresh_token)).size).toBe(1);
    await passSeconds(guest.id, 11);
    await me((await refresh(race[0].refresh_token)).access_token);
  });

  it('give a slow retry the newest token, not one that another tab has spent since', async () => {
    const guest = await newGuest(site);
    const third = await refresh((await refresh(guest.refreshToken)).refresh_token);
    expect((await refresh(guest.refreshToken)).refresh_token).toBe(third.refresh_token);
  });
});

describe('sign-ins', () => {
  it('are listed for their user, who can end one, all others, or their own', async () => {
    const device_secret = randomUUID();
    const signIn = async (device?, headers?) =>
      actor(site, (await auth.loginAsGuest({ device_secret, device }, { headers })).access_token);
    const phone = await signIn('Phone');
    const tablet = await signIn(undefined, { 'user-agent': 'Tablet/1.0' });
    const { api } = await signIn('Desk');

    const { items } = await api.auth.listSignIns();
    expect(items).toMatchObject([
      { device: 'Desk', current: true, method: 'guest', ip: '127.0.0.1' },
      { device: 'Tablet/1.0', current: false },
      { device: 'Phone', current: false },
    ]);
    const stranger = await newGuest(site);
    expect((await refusal(stranger.api.auth.endSignIn({ id: items[2].id }))).status).toBe(404);

    await api.auth.endSignIn({ id: items[2].id });
    await refused(phone.api.auth.me);
    await tablet.api.auth.me();
    await api.auth.endOtherSignIns();
    await refused(tablet.api.auth.me);
    await api.auth.logout();
    await refused(api.auth.me);
  });
});

describe("a game's credentials", () => {
  let author, game;
  beforeAll(async () => {
    author = await newUser(site);
    game = (await newGame(author)).slug;
  });
  const read = (token) => () => actor(site, token).api.catalog.getGame({ game });

  it('show when a key was last used, and never the key again', async () => {
    const backend = await newBackend(site, author, game);
    const newest = async () => (await author.api.auth.listApiKeys({ game })).items[0];
    expect(await newest()).toMatchObject({
      last_used_at: null,
      prefix: backend.token.slice(0, 10),
    });
    await read(backend.token)();
    await eventually(async () => expect((await newest()).last_used_at).not.toBeNull());
    expect(JSON.stringify(await newest())).not.toContain(backend.token);
  });

  it('end with what they came of: a key, or a sign-in', async () => {
    const { id, key } = await author.api.auth.createApiKey({ game, name: 'leaked' });
    const ofKey = await actor(site, key).api.auth.createPlayerToken({ game, user_id: 'p1' });
    const guest = await newGuest(site);
    const ofUser = await guest.api.auth.createPlayerToken({ game });
    for (const token of [key, ofKey.token, ofUser.token]) await read(token)();

    await author.api.auth.revokeApiKey({ game, id });
    await guest.api.auth.logout();
    for (const token of [key, ofKey.token, ofUser.token]) await refused(read(token));
  });

  it('are in no store as they were given out, nor is any token or password', async () => {
    const { token, hmacSecret } = await newBackend(site, author, game);
    const link = await mailedToken(site, author.email, 'verify-email');
    expect(await findTraces(site, [token, hmacSecret, author.refreshToken, TEST_PASSWORD])).toEqual(
      [],
    );
    expect(await findTraces(site, [link])).toEqual(['mail']);
  });
});

describe('signing keys', () => {
  it('rotate without signing anyone out, and are published for others to verify with', async () => {
    const before = await newGuest(site);
    const { kid } = await (await administrator(site)).api.auth.rotateSigningKey();
    const after = await eventually(async () => {
      const { token } = await newGuest(site);
      expect(jwt.decode(token, { complete: true }).header.kid).toBe(kid);
      return token;
    });

    await Promise.all([me(before.token), me(after), refresh(before.refreshToken)]);
    const key = (await auth.listPublicKeys()).keys.find((known) => known.kid === kid);
    expect(jwt.verify(after, createPublicKey({ key, format: 'jwk' }))).toHaveProperty(
      'iss',
      'playfield',
    );
  });

  it('are the only thing that a token can be signed with', async () => {
    const { token } = await newGuest(site);
    const { header, payload } = jwt.decode(token, { complete: true });
    const claims = { ...payload, privileges: ['audit'] };
    const [head, , signature] = token.split('.');
    const forgeries = [
      `${head}.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.${signature}`,
      jwt.sign(claims, null, { algorithm: 'none', keyid: header.kid }),
      jwt.sign(claims, 'guess', { keyid: header.kid }),
    ];
    for (const forgery of forgeries) expect((await refusal(me(forgery))).status).toBe(401);
  });
});
