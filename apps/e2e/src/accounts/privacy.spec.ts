import { randomUUID } from 'node:crypto';
import { ERASED_USER_ID, SERVICES } from '@playfield/contracts';
import {
  administrator,
  asUpload,
  eventually,
  findTraces,
  mailedToken,
  newBackend,
  newGame,
  newGuest,
  newServer,
  newUser,
  refusal,
  sharedSite,
  sqlAs,
  TEST_PASSWORD as password,
  type TestUser,
  visitor,
  zipOf,
} from '@playfield/testing';

const site = sharedSite();
const { auth, catalog } = visitor(site);
let admin: TestUser, user: TestUser, other: TestUser, game, playUrl, backend, server, marks;

beforeAll(async () => {
  [admin, user, other] = await Promise.all([administrator(site), newUser(site), newGuest(site)]);
  const [display_name, phone] = [`Name ${randomUUID()}`, `+1 ${Date.now()}`];
  marks = [user.id, user.username, user.email, display_name, phone];
  await user.api.auth.updateProfile({ display_name, phone });

  game = (await newGame(user)).slug;
  const file = asUpload(await zipOf({ 'index.html': 'a game' }), `${user.username}.zip`);
  playUrl = (await user.api.catalog.addVersion({ game, file })).play_url;
  [backend, server] = [await newBackend(site, user, game), await newServer(site, user, game)];
  for (const { api, id } of [user, other]) {
    await server.api.session.validate(await api.session.start({ game }));
    await backend.api.leaderboard.submitScore({ game, board: 'top', user_id: id, score: 5 });
  }
  const memo = `For ${user.username}`;
  await admin.api.catalog.grant({ user_id: user.id, currency: 'whole', amount: 10, memo });
  const hat = await admin.api.catalog.createContent({
    name: 'Hat',
    description: '',
    type: 'hat',
    published: true,
    onsale: true,
    prices: [{ currency: 'whole', price: 4 }],
  });
  await user.api.catalog.purchase(
    { id: hat.id, currency: 'whole' },
    { headers: { 'idempotency-key': randomUUID() } },
  );
  await user.api.catalog.addFavorite({ id: hat.id });
  const reason = `${user.username} was rude`;
  await admin.api.auth.liftBan(
    await admin.api.auth.createBan({ user_id: user.id, reason, privileges: ['audit'] }),
  );
  await mailedToken(site, user.email, 'verify-email');
});

const park = (payload) =>
  sqlAs(
    site,
    'player',
    `INSERT INTO parked_events (event_id, envelope, error, attempts) VALUES (gen_random_uuid(), $1, 'failed', 5) RETURNING id`,
    [{ id: randomUUID(), name: 'test.parked', payload, origin: { requestId: 'test' } }],
  );

describe('an export', () => {
  it("holds the user's records from every service, and no secret or other user", async () => {
    const { services } = await eventually(async () => {
      const document = await user.api.auth.export();
      expect(document.services.engagement.game_events).toHaveLength(2);
      return document;
    });

    expect(Object.keys(services)).toEqual([...SERVICES]);
    expect(services).toMatchObject({
      auth: { account: [{ email: user.email, phone: marks[4] }], bans: [{}], api_keys: [{}] },
      catalog: { contents: [{ slug: game }], revisions: [{ number: 1 }], wallet_entries: [{}, {}] },
      assets: { uploads: [{ upload_ip: '127.0.0.1' }] },
      server: { servers: [{ id: server.id }] },
      session: { sessions: [{}] },
      player: { characters: [{}] },
      leaderboard: { scores: [{ board: 'top', score: 5 }] },
    });
    expect(JSON.stringify(services)).not.toMatch(
      new RegExp(`\\$2b\\$|[\\da-f]{64}|${other.id}|${admin.id}`),
    );
  });

  it('is one whole download, also when it is larger than a message can be', async () => {
    const hoarder = await newGuest(site);
    await sqlAs(
      site,
      'player',
      `INSERT INTO characters (user_id, name) SELECT $1, n || repeat('é', 1500) FROM generate_series(1, 1200) n`,
      [hoarder.id],
    );
    const response = await fetch(`${site.url}/v1/me/export`, {
      headers: { authorization: `Bearer ${hoarder.token}` },
    });
    const { characters } = (await response.json()).services.player;

    expect(response.headers.get('content-disposition')).toMatch(/^attachment/);
    expect(characters.map(({ name }) => parseInt(name))).toEqual(
      Array.from({ length: 1200 }, (_, n) => n + 1),
    );
    await hoarder.api.auth.erase();
  });
});

describe('an erasure', () => {
  it('takes the password', async () => {
    expect((await refusal(user.api.auth.erase())).status).toBe(400);
    expect((await refusal(user.api.auth.erase({ password: 'wrong' }))).status).toBe(403);
  });

  it('leaves nothing of the user in any schema, Redis, JetStream, storage or mail', async () => {
    await park({ user_id: user.id });
    const [shared] = await park({ users: [user.id, other.id] });
    await eventually(async () =>
      expect(await findTraces(site, marks)).toEqual(
        expect.arrayContaining([
          'assets.assets',
          'auth.audit_log',
          'auth.users',
          'catalog.accounts',
          'catalog.contents',
          'engagement.game_event_batches',
          'leaderboard.entries',
          'mail',
          'player.parked_events',
          'redis',
          'server.servers',
          'session.sessions',
        ]),
      ),
    );

    await user.api.auth.erase({ password });
    const unfinished = () =>
      sqlAs(site, 'auth', 'SELECT FROM erasures WHERE user_id = $1', [user.id]);
    await eventually(async () => expect(await unfinished()).toEqual([]));

    expect(await findTraces(site, marks)).toEqual([]);
    const [kept] = await sqlAs(
      site,
      'player',
      'DELETE FROM parked_events WHERE id = $1 RETURNING envelope',
      [shared.id],
    );
    expect(kept.envelope.payload).toEqual({ users: [ERASED_USER_ID, other.id] });
  });

  it("ends the user's tokens, keys and servers, and frees their name", async () => {
    for (const { api } of [user, backend, server]) {
      expect((await refusal(api.catalog.getGame({ game }))).status).toBe(401);
    }
    const again = await auth.register({ username: user.username, email: user.email, password });
    expect(again.user.id).not.toBe(user.id);
  });

  it('leaves the ledger balanced', async () => {
    const sums = await sqlAs(
      site,
      'catalog',
      'SELECT DISTINCT sum(amount)::text FROM entries JOIN accounts ON accounts.id = account_id GROUP BY currency_id',
    );
    expect(sums).toEqual([{ sum: '0' }]);
  });

  it("keeps their game playable, without an author and with other players' scores", async () => {
    expect((await catalog.getGame({ game })).author).toEqual({
      id: ERASED_USER_ID,
      username: '[erased]',
    });
    expect((await fetch(playUrl, { redirect: 'manual' })).status).toBeLessThan(400);
    const { entries } = await other.api.leaderboard.getRanking({ game, board: 'top' });
    expect(entries).toMatchObject([{ user_id: other.id, rank: 1 }]);
  });

  it('can be confirmed by a mailed link, or done by an admin to someone who is banned', async () => {
    const leaver = await newUser(site);
    await leaver.api.auth.requestErasure();
    await auth.confirmErasure({ token: await mailedToken(site, leaver.email, 'erase') });
    await admin.api.auth.createBan({ user_id: other.id, reason: 'Cheating' });
    await admin.api.auth.eraseUser({ user_id: other.id });
    expect((await auth.findUsers({ ids: [leaver.id, other.id] })).items).toEqual([]);
  });
});
