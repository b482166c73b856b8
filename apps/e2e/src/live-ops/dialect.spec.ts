import { randomUUID } from 'node:crypto';
import {
  actor,
  administrator,
  asUpload,
  eventually,
  newBackend,
  newGame,
  newGuest,
  newServer,
  newStaff,
  refusal,
  sharedSite,
  sqlAs,
  uniqueName,
  visitor,
  zipOf,
} from '@playfield/testing';
import sharp from 'sharp';
import { BOARD, GROUP, NOTIFICATION, VARIABLES } from './examples';
import { httpClient } from './http-client';

const site = sharedSite();
const NOWHERE = 2_000_000_000;
const anonymous = httpClient(`${site.url}/api`);
let admin, staff, author, denis, german;

/** Someone with a client of each API, and their number. */
async function person(user) {
  const client = httpClient(`${site.url}/api`, user.token);
  return { ...user, ...client, number: (await client.ok('GET', '/auth/me')).id };
}

async function register(stem, fields = {}) {
  const username = uniqueName(stem);
  const account = { email: `${username}@example.com`, username, password: 'secret123', ...fields };
  const { token } = await anonymous.created('POST', '/auth/register', account);
  const user = actor(site, token);
  return person({ ...user, ...(await user.api.auth.me()) });
}

beforeAll(async () => {
  admin = await person(await administrator(site));
  [staff, author, denis, german] = await Promise.all([
    newStaff(site, admin, 'moderator').then(person),
    register('author'),
    register('denis'),
    newGuest(site).then(person),
  ]);
});

/** A game of the author's, so that whatever staff do to it is done to another's. */
async function gameWith(...modules) {
  const { id, slug } = await newGame(author);
  for (const module_key of modules)
    await staff.created('POST', `/games/${id}/modules`, { module_key });
  return { id, slug, path: `/games/${id}` };
}

const connect = (user, game) =>
  staff.created('POST', `/users/${user.number}/games`, { game_id: game.id });
const idsOf = (items) => items.map(({ id }) => id);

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

describe('games', () => {
  it('are made by staff, and changed by staff or their own authors', async () => {
    const fields = {
      name: 'My Game',
      slug: uniqueName('my-game'),
      description: 'Description',
      image_url: '',
    };
    await denis.refused(403, 'POST', '/games', fields);
    const made = await staff.created('POST', '/games', fields);
    expect(made).toEqual({ id: expect.any(Number), ...fields, is_active: true, modules: [] });
    await staff.refused(409, 'POST', '/games', fields);
    await staff.refused(409, 'POST', '/games', { ...fields, slug: 'admin' });
    for (const wrong of [
      { name: '' },
      { slug: 'a/b' },
      { slug: 'game--1' },
      { image_url: 'javascript:1' },
    ])
      await staff.refused(400, 'POST', '/games', { ...fields, ...wrong });
    await author.refused(403, 'PUT', `/games/${made.id}`, fields);
    await author.refused(403, 'DELETE', `/games/${made.id}`);
    await denis.refused(400, 'GET', '/games/five');
    await denis.refused(404, 'GET', `/games/${NOWHERE}`);

    const { path, slug } = await gameWith();
    const changed = await author.ok('PUT', path, {
      name: 'Renamed',
      slug,
      image_url: '/uploads/images/a.png',
    });
    expect(changed).toMatchObject({
      name: 'Renamed',
      description: 'A test',
      image_url: '/uploads/images/a.png',
    });
    await staff.refused(409, 'PUT', path, { slug: 'another' });
    expect(await staff.ok('PUT', path, { ...changed, is_active: false })).toEqual({
      ...changed,
      is_active: false,
    });
    await denis.refused(404, 'GET', path);
    expect(await denis.ok('GET', `/games?search=${slug}`)).toEqual([]);
    expect(await staff.ok('GET', `/games?search=${slug}`)).toHaveLength(1);
    expect(await refusal(staff.api.catalog.deleteGame({ game: slug }))).toMatchObject({
      status: 403,
    });
  });

  it('work under the slug b&d wherever a slug goes', async () => {
    const fields = { name: 'Black & White', slug: 'b&d', description: 'Sandbox', image_url: '' };
    const { id } = await admin.created('POST', '/games', fields);
    for (const module_key of ['variables', 'notification'])
      await admin.created('POST', `/games/${id}/modules`, { module_key });
    const modules = [
      { id: 1, key: 'variables', name: 'Variables' },
      { id: 2, key: 'notification', name: 'Notification' },
    ];
    const expected = { id, ...fields, is_active: true, modules };
    expect(await denis.ok('GET', `/games/${id}`)).toEqual(expected);
    for (const search of ['b&d', 'b%26d', 'B&D&cursor='])
      expect(await denis.ok('GET', `/games?search=${search}`)).toEqual([expected]);
    expect(await denis.ok('GET', '/games?search=black')).toContainEqual(expected);
    expect(await denis.ok('GET', '/games?search=%25')).not.toContainEqual(expected);

    const game = 'b&d';
    const backend = await newBackend(site, admin, game);
    await backend.api.game.setVariable({ game, key: 'lives', value: 3 });
    await backend.api.leaderboard.submitScore({ game, board: 'top', user_id: 'ann', score: 5 });
    await newServer(site, admin, game);
    await denis.api.session.start({ game });
    const { play_url } = await admin.api.catalog.addVersion({
      game,
      file: asUpload(await zipOf({ 'index.html': 'Sandbox' })),
    });
    expect(await (await fetch(play_url)).text()).toContain('Sandbox');
    const root = httpClient(site.url);
    for (const slug of ['b&d', 'b%26d']) {
      expect(await root.ok('GET', `/v1/games/${slug}/config`)).toEqual({ lives: 3 });
      expect(await root.ok('GET', `/v1/leaderboards/${slug}/top`)).toMatchObject({
        tenant_id: game,
        total_entries: 1,
      });
      expect(await root.ok('GET', `/api/v1/games/${slug}`)).toMatchObject({ slug: game });
    }
  });

  it('take their variables, notifications, worlds and connections with them when deleted', async () => {
    const game = await gameWith('variables', 'notification');
    await staff.created('POST', `${game.path}/variables`, VARIABLES[0]);
    await staff.created('POST', `${game.path}/notifications`, NOTIFICATION);
    await author.api.game.createWorld({ game: game.slug, name: 'Doomed' });
    const { id } = await connect(denis, game);
    await staff.ok('DELETE', game.path);
    await staff.refused(404, 'GET', game.path);
    await staff.refused(404, 'GET', `/user-games/${id}/transactions`);
    const left = ['variables', 'variable_changes', 'notifications', 'worlds', 'game_modules']
      .map((table) => `SELECT game_id FROM ${table} WHERE game_id = $1`)
      .join(' UNION ');
    await eventually(async () => expect(await sqlAs(site, 'game', left, [game.id])).toEqual([]));
  });
});

it.each([
  ['variables', 'variables', VARIABLES[0]],
  ['notification', 'notifications', NOTIFICATION],
  ['leaderboard', 'leaderboards', BOARD],
])(
  'the module %s gates its routes, and keeps its data while it is disconnected',
  async (module_key, things, example) => {
    const { path } = await gameWith();
    expect((await denis.ok('GET', '/modules')).map(({ key }) => key)).toEqual([
      'variables',
      'notification',
      'leaderboard',
    ]);
    await staff.refused(403, 'POST', `${path}/${things}`, example);
    await denis.refused(403, 'POST', `${path}/modules`, { module_key });
    await author.refused(404, 'POST', `${path}/modules`, { module_key: 'chat' });
    const module = await author.created('POST', `${path}/modules`, { module_key });
    await author.refused(409, 'POST', `${path}/modules`, { module_key });
    expect(await denis.ok('GET', `${path}/modules`)).toEqual([module]);
    const made = await author.created('POST', `${path}/${things}`, example);
    const one = `${path}/${things}/${made.id}`;
    const writes = [
      ['POST', `${path}/${things}`, example],
      ['PUT', one, example],
      ['DELETE', one],
    ];
    for (const request of writes) await denis.refused(403, ...request);

    await staff.ok('DELETE', `${path}/modules/${module_key}`);
    await staff.refused(404, 'DELETE', `${path}/modules/${module_key}`);
    const ofBoards = [
      ['GET', `/leaderboards/${made.id}/rankings`],
      ['GET', `/leaderboards/${made.id}/groups`],
      ['POST', `/leaderboards/${made.id}/scores`, {}],
    ];
    for (const request of [
      ['GET', `${path}/${things}`],
      ...writes,
      ...(things === 'leaderboards' ? ofBoards : []),
    ])
      expect(await staff.refused(403, ...request)).toMatchObject({
        details: { module: module_key },
      });

    await staff.created('POST', `${path}/modules`, { module_key });
    expect(await denis.ok('GET', `${path}/${things}`)).toEqual([made]);
    const elsewhere = `${(await gameWith(module_key)).path}/${things}/${made.id}`;
    await staff.refused(404, 'PUT', elsewhere, example);
    await staff.refused(404, 'DELETE', elsewhere);
    await staff.ok('DELETE', one);
    await staff.refused(404, 'DELETE', one);
    expect(await denis.ok('GET', `${path}/${things}`)).toEqual([]);
  },
);

it('starts with two languages, and lets staff add, change and delete those not in use', async () => {
  expect((await denis.ok('GET', '/languages')).slice(0, 2)).toEqual([
    { id: 1, code: 'en', name: 'English' },
    { id: 2, code: 'ru', name: 'Русский' },
  ]);
  await author.refused(403, 'POST', '/languages', { code: 'de', name: 'Deutsch' });
  const { id } = await staff.created('POST', '/languages', { code: 'de', name: 'Deutsch' });
  await staff.refused(409, 'POST', '/languages', { code: 'DE', name: 'German' });
  await staff.refused(409, 'PUT', `/languages/${id}`, { code: 'en' });
  await staff.ok('PUT', `/languages/${id}`, { code: 'de-at', name: 'Österreichisch' });
  expect(await denis.ok('GET', `/languages/${id}`)).toEqual({
    id,
    code: 'de-at',
    name: 'Österreichisch',
  });

  const { path } = await gameWith('notification');
  const descriptions = [{ language_id: id, description: 'Servus' }];
  const notification = await staff.created('POST', `${path}/notifications`, {
    ...NOTIFICATION,
    descriptions,
  });
  await staff.refused(409, 'DELETE', `/languages/${id}`);
  await staff.ok('DELETE', `${path}/notifications/${notification.id}`);
  await staff.ok('DELETE', `/languages/${id}`);
  await denis.refused(404, 'GET', `/languages/${id}`);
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

describe('variables', () => {
  it('of all four types come back as they were sent, and as plain JSON on /v1', async () => {
    const { path, slug } = await gameWith('variables');
    const made = [];
    for (const variable of VARIABLES)
      made.push(await staff.created('POST', `${path}/variables`, variable));
    expect(made).toMatchObject(VARIABLES);
    expect(await denis.ok('GET', `${path}/variables`)).toEqual(expect.arrayContaining(made));
    await staff.refused(409, 'POST', `${path}/variables`, VARIABLES[0]);
    await staff.refused(409, 'PUT', `${path}/variables/${made[1].id}`, VARIABLES[0]);

    const items = [
      { index: 2, number_value: 0 },
      { index: 0, number_value: 7, string_value: null },
    ];
    const sparse = await staff.ok('PUT', `${path}/variables/${made[1].id}`, {
      ...VARIABLES[4],
      key: 'sparse',
      items,
      number_value: null,
    });
    expect(sparse.items).toEqual([
      { index: 0, number_value: 7 },
      { index: 2, number_value: 0 },
    ]);
    await staff.ok('PUT', `${path}/variables/${made[0].id}`, { ...made[0], server_only: true });
    expect(idsOf(await denis.ok('GET', `${path}/variables`))).not.toContain(made[0].id);
    expect(await visitor(site).game.getConfig({ game: slug })).toEqual({
      sparse: [7, null, 0],
      rates: { bronze: 1.1, silver: 1.3 },
      titles: { bronze: 'Bronze', silver: 'Silver' },
      steps: [10, 20],
      messages: ['hello', 'world'],
    });
  });

  it('are held to each rule, with the field at fault named', async () => {
    const { path } = await gameWith('variables');
    const [number, string, table, , vector] = VARIABLES;
    const one = { number_value: 1 };
    for (const [body, field] of [
      [{ ...number, key: ' ' }, 'key'],
      [{ ...number, type: 'bool' }, 'type'],
      [{ ...number, number_value: undefined }, 'number_value'],
      [{ ...number, number_value: '1' }, 'number_value'],
      [{ ...number, string_value: 'x' }, 'string_value'],
      [{ ...number, items: table.items }, 'items'],
      [{ ...string, number_value: 0 }, 'number_value'],
      [{ ...string, table_value_type: 'string' }, 'table_value_type'],
      [{ ...table, ...one }, 'number_value'],
      [{ ...table, table_value_type: undefined }, 'table_value_type'],
      [{ ...table, items: undefined }, 'items'],
      [
        { ...table, items: [...table.items, { key: 'gold', string_value: 'x' }] },
        'items.2.string_value',
      ],
      [{ ...table, items: [...table.items, table.items[0]] }, 'items.2.key'],
      [{ ...table, items: vector.items }, 'items.0.index'],
      [{ ...vector, string_value: 'x' }, 'string_value'],
      [{ ...vector, items: table.items }, 'items.0.key'],
      [{ ...vector, items: [one] }, 'items.0.index'],
      [{ ...vector, items: [{ ...one, index: -1 }] }, 'items.0.index'],
      [{ ...vector, items: [{ ...one, index: 10_000 }] }, 'items.0.index'],
      [{ ...vector, items: [...vector.items, vector.items[0]] }, 'items.2.index'],
    ]) {
      const { details } = await staff.refused(400, 'POST', `${path}/variables`, body);
      expect(details.issues).toMatchObject([{ field }]);
    }
    expect(await staff.ok('GET', `${path}/variables`)).toEqual([]);
  });
});

it('keeps a notification with its macros, and holds it to each rule', async () => {
  const { path, slug } = await gameWith('notification');
  const made = await staff.created('POST', `${path}/notifications`, NOTIFICATION);
  const one = `${path}/notifications/${made.id}`;
  expect(made).toMatchObject({
    ...NOTIFICATION,
    macros: ['{{time_second}}', '{{image}}', '{{login}}', '{{promo_code}}', '{{reward}}'],
  });
  const { entries } = await denis.api.game.renderNotification({
    game: slug,
    id: made.id,
    language: 'ru',
  });
  expect(entries[0].text).toBe('Привет Denis, промокод WELCOME30 через 30 секунд');

  const {
    descriptions: [english],
    entries: [entry],
    variables,
  } = NOTIFICATION;
  const withEntry = (changes) => ({ entries: [{ ...entry, ...changes }] });
  for (const [changes, reason] of [
    [{ name: '' }, /^name/],
    [{ descriptions: [] }, /^descriptions must not be empty/],
    [{ entries: [] }, /^entries must not be empty/],
    [{ descriptions: [english, english] }, /twice/],
    [{ descriptions: [{ ...english, language_id: NOWHERE }] }, /no language/],
    [{ descriptions: [{ ...english, description: '{{bonus}}' }] }, /unknown macro: {{bonus}}/],
    [{ variables: [...variables, variables[0]] }, /twice/],
    ...['time_second', 'image', 'login'].map((key) => [
      { variables: [...variables, { key }] },
      /reserved/,
    ]),
    ...['time_second', 'image', 'login'].map((key) => [
      withEntry({ [key]: undefined }),
      /is required/,
    ]),
    [withEntry({ time_second: -1 }), /at least 0/],
    [withEntry({ variables: entry.variables.slice(1) }), /no value for the variable "promo_code"/],
    [withEntry({ variables: [...entry.variables, { key: 'extra', value: '' }] }), /"extra"/],
    [withEntry({ variables: [...entry.variables, entry.variables[0]] }), /twice/],
  ]) {
    expect((await staff.refused(400, 'PUT', one, { ...NOTIFICATION, ...changes })).error).toMatch(
      reason,
    );
  }
  expect(await denis.ok('GET', one)).toEqual(made);
  const changed = { ...NOTIFICATION, name: 'Changed', ...withEntry({ time_second: 0 }) };
  expect(await staff.ok('PUT', one, changed)).toMatchObject(changed);
});

it('serves an uploaded image to anyone, and takes nothing else', async () => {
  const png = await sharp({
    create: { width: 4, height: 4, channels: 3, background: `#${randomUUID().slice(0, 6)}` },
  })
    .png()
    .toBuffer();
  const form = (bytes, field = 'file') => {
    const data = new FormData();
    data.set(field, new File([bytes], 'picture.jpg', { type: 'image/jpeg' }));
    return data;
  };
  const image = await staff.created('POST', '/images', form(png));
  const path = `/uploads/images/${image.name}`;
  expect(image).toEqual({
    name: expect.stringMatching(/^[\da-f-]{36}\.png$/),
    path,
    url: site.url + path,
    content_type: 'image/png',
  });
  const served = await fetch(image.url);
  expect([served.headers.get('content-type'), Buffer.from(await served.arrayBuffer())]).toEqual([
    'image/png',
    png,
  ]);
  for (const name of ['a.png', `${randomUUID()}.png`, image.name.replace('.png', '.html')])
    await httpClient(site.url).refused(404, 'GET', `/uploads/images/${name}`);

  await gameWith();
  await author.created('POST', '/images', form(png));
  await denis.refused(403, 'POST', '/images', form(png));
  for (const body of [form('<html>'), form(png, 'other'), {}])
    await staff.refused(400, 'POST', '/images', body);
  expect((await staff.api.assets.list({})).items).toHaveLength(1);
});

describe('leaderboards', () => {
  async function ranked(fields = {}) {
    const game = await gameWith('leaderboard');
    const board = await staff.created('POST', `${game.path}/leaderboards`, { ...BOARD, ...fields });
    const path = `/leaderboards/${board.id}`;
    const connections = [await connect(denis, game), await connect(german, game)];
    const save = (who, score) =>
      staff.ok('POST', `${path}/scores`, { user_game_id: connections[who].id, score });
    const scores = async (query = '') =>
      (await denis.ok('GET', `${path}/rankings${query}`)).items.map(({ score }) => score);
    await save(0, 1200);
    await save(1, 950);
    return { game, board, path, connections, save, scores };
  }

  it('keep one score for each connection, on the boards that every API shares', async () => {
    const { game, board, path, connections, save, scores } = await ranked();
    expect(await denis.ok('GET', `${path}/rankings`)).toEqual({
      leaderboard: { id: board.id, game_id: game.id, ...BOARD },
      items: [
        {
          rank: 1,
          user_id: denis.number,
          user_game_id: connections[0].id,
          username: denis.username,
          score: 1200,
        },
        {
          rank: 2,
          user_id: german.number,
          user_game_id: connections[1].id,
          username: german.username,
          score: 950,
        },
      ],
    });
    const at = { game: game.slug, board: BOARD.key };
    await author.api.leaderboard.updateBoard({ ...at, operator: 'best' });
    await save(0, 5);
    expect(await scores()).toEqual([950, 5]);
    expect(await visitor(site).leaderboard.getRank({ ...at, user_id: denis.id })).toMatchObject({
      rank: 2,
      score: 5,
    });

    const entries = Array.from({ length: 220 }, (_, n) => ({
      user_id: `own-${n}`,
      score: 1000 + n,
    }));
    await author.api.leaderboard.importEntries({ ...at, entries });
    expect((await denis.ok('GET', `${path}/rankings?limit=1`)).items).toEqual([
      { rank: 1, user_id: null, user_game_id: null, username: 'own-219', score: 1219 },
    ]);
    expect([(await scores()).length, (await scores('?limit=999')).length]).toEqual([50, 200]);
    for (const query of ['limit=0', 'limit=ten', 'group_id=x'])
      await denis.refused(400, 'GET', `${path}/rankings?${query}`);

    const score = { user_game_id: connections[0].id, score: 1 };
    await denis.refused(403, 'POST', `${path}/scores`, score);
    await staff.refused(400, 'POST', `${path}/scores`, { ...score, score: undefined });
    await staff.refused(400, 'POST', `${path}/scores`, {
      ...score,
      user_game_id: (await connect(denis, await gameWith())).id,
    });
    await staff.refused(404, 'POST', `${path}/scores`, { ...score, user_game_id: NOWHERE });
    await staff.refused(404, 'POST', `/leaderboards/${NOWHERE}/scores`, score);
  });

  it('keep their scores through a new key, order or period, and while inactive', async () => {
    const { game, board, path, connections, save, scores } = await ranked({
      period_type: 'monthly',
    });
    const [all, one] = [`${game.path}/leaderboards`, `${game.path}/leaderboards/${board.id}`];
    await staff.refused(409, 'POST', all, BOARD);
    for (const wrong of [
      { sort_order: 'up' },
      { period_type: 'yearly' },
      { key: '' },
      { name: undefined },
    ])
      await staff.refused(400, 'POST', all, { ...BOARD, key: 'new', ...wrong });
    await staff.created('POST', all, { ...BOARD, key: 'taken' });
    await staff.refused(409, 'PUT', one, { key: 'taken' });
    expect(await scores()).toEqual([1200, 950]);

    for (const [period_type, window] of [
      ['daily', /^\d{4}-\d\d-\d\d$/],
      ['weekly', /W/],
    ]) {
      const changes = { key: 'fastest', sort_order: 'asc', period_type };
      expect(await staff.ok('PUT', one, changes)).toEqual({ ...board, ...changes });
      expect(await scores()).toEqual([950, 1200]);
      expect(
        (await author.api.leaderboard.getBoard({ game: game.slug, board: 'fastest' })).window_key,
      ).toMatch(window);
    }
    await staff.ok('PUT', one, { is_active: false });
    expect(await denis.ok('GET', one)).toMatchObject({ is_active: false });
    expect(await scores()).toEqual([]);
    await staff.refused(409, 'POST', `${path}/scores`, {
      user_game_id: connections[0].id,
      score: 1,
    });
    await staff.ok('PUT', one, { is_active: true });
    await save(0, 1);
    expect(await scores()).toEqual([1, 950]);
  });

  it('are filtered by groups of connected users', async () => {
    const { board, path, connections, scores } = await ranked();
    const group = await staff.created('POST', `${path}/groups`, GROUP);
    expect(group).toEqual({ id: expect.any(Number), leaderboard_id: board.id, ...GROUP });
    await staff.refused(409, 'POST', `${path}/groups`, GROUP);
    const [one, member] = [`/leaderboard-groups/${group.id}`, { user_id: german.number }];
    expect(await scores(`?group_id=${group.id}`)).toEqual([]);
    await staff.created('POST', `${one}/members`, member);
    await staff.refused(409, 'POST', `${one}/members`, member);
    await staff.refused(400, 'POST', `${one}/members`, { user_id: author.number });
    await staff.refused(404, 'POST', `${one}/members`, { user_id: NOWHERE });
    for (const request of [
      ['POST', `${path}/groups`, GROUP],
      ['PUT', one, GROUP],
      ['DELETE', one],
      ['POST', `${one}/members`, { user_id: author.number }],
    ])
      await denis.refused(403, ...request);

    const other = await author.created('POST', `${path}/groups`, {
      key: 'all',
      name: 'All',
      is_default: true,
    });
    await staff.refused(409, 'PUT', one, { key: 'all' });
    const renamed = await staff.ok('PUT', one, { key: 'gold', is_default: true });
    expect(await denis.ok('GET', `${path}/groups`)).toEqual([
      { ...other, is_default: false },
      { ...renamed, key: 'gold', name: 'VIP', is_default: true },
    ]);
    expect(
      (await denis.ok('GET', `${path}/rankings?group_id=${group.id}&limit=20`)).items,
    ).toMatchObject([{ rank: 1, user_game_id: connections[1].id }]);
    await denis.refused(404, 'GET', `${(await ranked()).path}/rankings?group_id=${group.id}`);

    await staff.ok('DELETE', `${one}/members/${german.number}`);
    await staff.refused(404, 'DELETE', `${one}/members/${german.number}`);
    await staff.ok('DELETE', one);
    await staff.refused(404, 'DELETE', one);
    expect(await scores()).toEqual([1200, 950]);
  });
});
