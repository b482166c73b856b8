import { randomUUID } from 'node:crypto';
import { visitor } from '@playfield/testing';
import sharp from 'sharp';
import { author, denis, gameWith, gatherCast, idsOf, NOWHERE, site, staff } from './cast';
import { NOTIFICATION, VARIABLES } from './examples';
import { httpClient } from './http-client';

beforeAll(gatherCast);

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
