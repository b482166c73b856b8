import { randomUUID } from 'node:crypto';
import { newGame, sqlAs, uniqueName } from '@playfield/testing';
import {
  admin,
  anonymous,
  author,
  connect,
  denis,
  gameWith,
  gatherCast,
  german,
  idsOf,
  NOWHERE,
  register,
  site,
  staff,
} from './cast';
import { httpClient } from './http-client';

beforeAll(gatherCast);

describe('accounts', () => {
  it('sign in by e-mail address, and are the same on every API', async () => {
    const { token, user } = await anonymous.ok('POST', '/auth/login', {
      email: denis.email,
      password: 'secret123',
    });
    expect(user).toEqual({
      id: denis.number,
      email: denis.email,
      username: denis.username,
      role: 'user',
      is_active: true,
      created_at: expect.any(String),
      updated_at: expect.any(String),
    });
    expect(await httpClient(`${site.url}/api`, token).ok('GET', '/auth/me')).toEqual(user);
    expect(await admin.ok('GET', '/auth/me')).toMatchObject({ role: 'admin' });

    await anonymous.refused(401, 'POST', '/auth/login', {
      email: 'admin@admin.com',
      password: 'admin123',
    });
    await anonymous.refused(400, 'POST', '/auth/login', { email: denis.email });
    await anonymous.refused(400, 'POST', '/auth/login', []);
    await anonymous.refused(409, 'POST', '/auth/register', {
      email: denis.email,
      username: uniqueName('u'),
      password: 'secret123',
    });
    expect(await anonymous.refused(401, 'GET', '/auth/me')).toMatchObject({
      error: expect.any(String),
    });
  });

  it("get an invite's role, until it is used up or deleted", async () => {
    const invite = await staff.created('POST', '/invites', { role: 'user', max_uses: 10 });
    expect(invite).toMatchObject({ role: 'user', max_uses: 10, uses: 0, created_by: staff.number });
    expect(await staff.ok('GET', '/invites')).toContainEqual(invite);
    expect(await anonymous.ok('GET', `/invites/validate/${invite.code}`)).toMatchObject({
      valid: true,
      role: 'user',
    });
    await denis.refused(403, 'DELETE', `/invites/${invite.code}`);
    await staff.ok('DELETE', `/invites/${invite.code}`);
    await staff.refused(404, 'DELETE', `/invites/${invite.code}`);
    await anonymous.refused(404, 'GET', `/invites/validate/${invite.code}`);

    await denis.refused(403, 'POST', '/invites', {});
    await staff.refused(403, 'POST', '/invites', { role: 'admin' });
    await staff.refused(400, 'POST', '/invites', { role: 'emperor' });
    const { code: invite_code } = await admin.created('POST', '/invites', {
      role: 'moderator',
      max_uses: 1,
    });
    expect(await (await register('invited', { invite_code })).ok('GET', '/auth/me')).toMatchObject({
      role: 'moderator',
    });
    await anonymous.refused(400, 'POST', '/auth/register', {
      email: 'user@example.com',
      username: 'player1',
      password: 'secret123',
      invite_code,
    });
  });
});

describe("a game's users", () => {
  it('are connected, found by id, name or address, and disconnected', async () => {
    const game = await gameWith();
    const connection = await connect(denis, game);
    expect(connection).toMatchObject({
      user_id: denis.number,
      game_id: game.id,
      balance: 0,
      game: { slug: game.slug },
    });
    await author.created('POST', `/users/${german.number}/games`, { game_id: game.id });
    await staff.refused(409, 'POST', `/users/${denis.number}/games`, { game_id: game.id });
    await staff.refused(404, 'POST', `/users/${NOWHERE}/games`, { game_id: game.id });
    await staff.refused(404, 'POST', `/users/${denis.number}/games`, { game_id: NOWHERE });
    await denis.refused(403, 'POST', `/users/${author.number}/games`, { game_id: game.id });

    const found = async (search) =>
      idsOf(await staff.ok('GET', `${game.path}/users?search=${search}`));
    expect(await found('')).toEqual([denis.number, german.number]);
    for (const search of [denis.number, 'DENIS', denis.email])
      expect(await found(search)).toEqual([denis.number]);
    for (const search of [author.number, author.username, '99999999999999999999'])
      expect(await found(search)).toEqual([]);
    expect(await staff.ok('GET', `${game.path}/users?search=denis`)).toEqual([
      await denis.ok('GET', '/auth/me'),
    ]);
    expect(await denis.ok('GET', `/users/${denis.number}/games`)).toContainEqual(connection);

    await staff.ok('DELETE', `/users/${denis.number}/games/${game.id}`);
    await staff.refused(404, 'DELETE', `/users/${denis.number}/games/${game.id}`);
    expect(await found('')).toEqual([german.number]);
  });

  it('keep their addresses from all but staff, and their balances from strangers', async () => {
    const [game, other] = [await gameWith(), await newGame(admin)];
    const { id } = await connect(denis, game);
    const elsewhere = await connect(denis, other);
    await connect(german, game);
    expect(await author.ok('GET', `${game.path}/users?search=denis`)).toMatchObject([
      { id: denis.number, email: '' },
    ]);
    expect(await author.ok('GET', `${game.path}/users?search=example.com`)).toEqual([]);
    const seen = idsOf(await author.ok('GET', `/users/${denis.number}/games`));
    expect([seen.includes(id), seen.includes(elsewhere.id)]).toEqual([true, false]);
    await author.refused(403, 'GET', `/user-games/${elsewhere.id}/transactions`);
    for (const path of [
      `${game.path}/users`,
      `/users/${denis.number}/games`,
      `/user-games/${id}/transactions`,
    ])
      await german.refused(403, 'GET', path);
  });

  it('are found and paged among thousands', async () => {
    const game = await gameWith();
    const strangers =
      'INSERT INTO game_members (user_id, game_id) SELECT gen_random_uuid(), $1 FROM generate_series(1, 2500)';
    await connect(german, game);
    await sqlAs(site, 'player', strangers, [game.id]);
    await connect(denis, game);
    expect(idsOf(await staff.ok('GET', `${game.path}/users?search=denis`))).toEqual([denis.number]);
    expect(idsOf(await staff.ok('GET', `${game.path}/users`))).toEqual([
      german.number,
      denis.number,
    ]);
  });

  it("are topped up in the game's own wallet, once for each key", async () => {
    const game = await gameWith();
    const { id } = await connect(denis, game);
    const path = `/user-games/${id}/topup`;
    const first = await staff.ok('POST', path, { amount: 100, comment: 'manual topup' });
    expect(first).toMatchObject({
      user_game_id: id,
      type: 'topup',
      amount: 100,
      balance: 100,
      comment: 'manual topup',
    });
    const headers = {
      authorization: `Bearer ${author.token}`,
      'content-type': 'application/json',
      'idempotency-key': randomUUID(),
    };
    const retry = async () =>
      (
        await fetch(`${site.url}/api${path}`, { method: 'POST', headers, body: '{"amount":0.5}' })
      ).json();
    const [second, again] = await Promise.all([retry(), retry()]);
    expect(again).toEqual(second);

    await denis.refused(403, 'POST', path, { amount: 1 });
    for (const amount of [0, -5, 0.001, '5', undefined])
      await staff.refused(400, 'POST', path, { amount });
    await staff.refused(404, 'POST', `/user-games/${NOWHERE}/topup`, { amount: 1 });
    expect(await denis.ok('GET', `/user-games/${id}/transactions`)).toEqual([second, first]);
    expect(await denis.ok('GET', `/users/${denis.number}/games`)).toContainEqual(
      expect.objectContaining({ id, balance: 100.5 }),
    );
    expect(await denis.api.catalog.getGameWallet({ game: game.slug, user_id: denis.id })).toEqual({
      balances: [{ currency: 'coins', amount: 100.5 }],
    });
  });
});
