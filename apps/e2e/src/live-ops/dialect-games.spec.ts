import { randomUUID } from 'node:crypto';
import {
  asUpload,
  eventually,
  newBackend,
  newServer,
  refusal,
  sqlAs,
  uniqueName,
  visitor,
  zipOf,
} from '@playfield/testing';
import sharp from 'sharp';
import {
  admin,
  author,
  connect,
  denis,
  gameWith,
  gatherCast,
  idsOf,
  NOWHERE,
  site,
  staff,
} from './cast';
import { BOARD, NOTIFICATION, VARIABLES } from './examples';
import { httpClient } from './http-client';

beforeAll(gatherCast);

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
  await staff.ok('PUT', `/languages/${id}`, { code: 'de-at', name: 'Deutsch' });
  await staff.ok('PUT', `/languages/${id}`, { code: null, name: 'Österreichisch' });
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
