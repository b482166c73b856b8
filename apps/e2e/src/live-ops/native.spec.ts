import { ERASED_USER_ID } from '@playfield/contracts';
import {
  actor,
  administrator,
  eventually,
  newBackend,
  newGame,
  newServer,
  newStaff,
  newUser,
  refusal,
  sharedSite,
  TEST_PASSWORD,
  visitor,
} from '@playfield/testing';
import { httpClient } from './http-client';
import { openSocket } from './socket';

const site = sharedSite();
let author, stranger, moderator;

beforeAll(async () => {
  const admin = await administrator(site);
  [author, stranger] = await Promise.all([newUser(site), newUser(site)]);
  moderator = await newStaff(site, admin, 'moderator');
});

async function gameWith(...modules) {
  const { slug: game, id } = await newGame(author);
  for (const module_key of modules) await author.api.game.connectModule({ game, module_key });
  return { game, id };
}

const config = (game, headers = {}) => fetch(`${site.url}/v1/games/${game}/config`, { headers });

describe('variables', () => {
  const values = {
    max_bet: 100,
    welcome: 'hello',
    rates: { silver: 1.3, bronze: 1.1 },
    steps: ['a', null, 'c'],
  };

  it('come as plain JSON in one call, and as 304 until one that the caller sees changes', async () => {
    const { game } = await gameWith('variables');
    for (const [key, value] of Object.entries(values))
      await author.api.game.setVariable({ game, key, value });

    const first = await config(game);
    const known = { 'if-none-match': first.headers.get('etag') };
    expect(await first.json()).toEqual(values);
    expect(Object.keys((await stranger.api.game.getConfig({ game })).rates)).toEqual([
      'silver',
      'bronze',
    ]);

    await author.api.game.setVariable({ game, key: 'odds', value: 0.1, server_only: true });
    expect((await config(game, known)).status).toBe(304);
    await author.api.game.setVariable({ game, key: 'max_bet', value: 200 });
    expect(await (await config(game, known)).json()).toEqual({ ...values, max_bet: 200 });
  });

  it('that are server-only reach only those who run the game', async () => {
    const { game } = await gameWith('variables');
    await author.api.game.updateSettings({ game, open_hosting: true });
    await author.api.game.setVariable({ game, key: 'odds', value: 0.1, server_only: true });
    await author.api.game.setVariable({ game, key: 'odds', value: 0.2 });
    const narrow = await author.api.auth.createApiKey({ game, name: 'narrow', scopes: ['saves'] });

    for (const { api } of [
      author,
      moderator,
      await newBackend(site, author, game),
      await newServer(site, author, game),
    ])
      expect(await api.game.getConfig({ game })).toEqual({ odds: 0.2 });
    for (const { api } of [
      { api: visitor(site) },
      stranger,
      actor(site, (await stranger.api.auth.createPlayerToken({ game })).token),
      actor(site, narrow.key),
      await newServer(site, stranger, game),
    ]) {
      expect(await api.game.getConfig({ game })).toEqual({});
      expect((await api.game.listVariables({ game })).items).toEqual([]);
      expect((await refusal(api.game.getVariable({ game, key: 'odds' }))).status).toBe(404);
      expect([401, 403]).toContain((await refusal(api.game.listVariableChanges({ game }))).status);
    }
  });

  it('that are server-only stay unread by a key that may only roll them back', async () => {
    const { game } = await gameWith('variables');
    for (const value of ['first', 'second'])
      await author.api.game.setVariable({ game, key: 'seed', value, server_only: true });
    const [{ id }] = (await author.api.game.listVariableChanges({ game })).items;
    const { key } = await author.api.auth.createApiKey({
      game,
      name: 'w',
      scopes: ['config:write'],
    });

    const undone = await actor(site, key).api.game.rollBackVariable({ game, id });

    expect(undone).toMatchObject({ rollback_of: id, before: null, after: null });
    expect(await author.api.game.rollBackVariable({ game, id: undone.id })).toMatchObject({
      before: { value: 'first' },
      after: { value: 'second' },
    });
  });

  it('are pushed to players and servers, until the module is disconnected', async () => {
    const { game } = await gameWith('variables');
    const path = `/v1/games/${game}/config/ws`;
    const player = await openSocket(site, path, stranger);
    const server = await openSocket(site, path, await newServer(site, author, game));

    await author.api.game.setVariable({ game, key: 'odds', value: 1, server_only: true });
    await author.api.game.setVariable({ game, key: 'speed', value: 2 });
    await server.shows({ values: { odds: 1, speed: 2 } });
    await player.shows({ type: 'config', etag: (await config(game)).headers.get('etag') });
    expect(player.messages.map(({ values }) => values)).toEqual([{}, { speed: 2 }]);

    const suspect = await newServer(site, author, game);
    const overhearing = await openSocket(site, path, suspect);
    await moderator.api.server.quarantine({ id: suspect.id, quarantine: true });
    expect(await overhearing.closed).toBe(4403);

    await author.api.game.disconnectModule({ game, module_key: 'variables' });
    expect(await Promise.all([player.closed, server.closed])).toEqual([4403, 4403]);
  });

  it('keep each change with who and when, and roll back a change, a deletion or a creation', async () => {
    const { game } = await gameWith('variables');
    const backend = await newBackend(site, author, game);
    const { id } = await author.api.game.createVariable({ game, key: 'speed', value: 1 });
    await backend.api.game.setVariable({ game, key: 'speed', value: 2 });
    await backend.api.game.setVariable({ game, key: 'speed', value: 2 });
    await moderator.api.game.deleteVariable({ game, key: 'speed' });

    const { items } = await author.api.game.listVariableChanges({ game, key: 'speed' });
    expect(items).toMatchObject([
      {
        before: { value: 2 },
        after: null,
        user: { id: moderator.id, username: moderator.username },
      },
      { before: { value: 1 }, after: { value: 2 }, user: null, api_key_id: expect.any(Number) },
      {
        before: null,
        after: { value: 1 },
        user: { id: author.id },
        created_at: expect.any(String),
      },
    ]);
    const rollBack = (change) => author.api.game.rollBackVariable({ game, id: change.id });

    expect(await rollBack(items[0])).toMatchObject({ rollback_of: items[0].id });
    expect(await author.api.game.getVariable({ game, key: 'speed' })).toMatchObject({
      id,
      value: 2,
    });
    await rollBack(items[1]);
    expect(await author.api.game.getConfig({ game })).toEqual({ speed: 1 });
    expect((await refusal(rollBack(items[1]))).status).toBe(409);
    await rollBack(items[2]);
    expect(await author.api.game.getConfig({ game })).toEqual({});

    const other = await gameWith('variables');
    expect(
      (await refusal(author.api.game.rollBackVariable({ game: other.game, id: items[0].id })))
        .status,
    ).toBe(404);
  });

  it('have an unbroken history when twenty writes race', async () => {
    const { game } = await gameWith('variables');
    await Promise.all(
      Array.from({ length: 20 }, (_, value) =>
        author.api.game.setVariable({ game, key: 'n', value }),
      ),
    );

    const { items } = await author.api.game.listVariableChanges({ game });
    expect(items.map(({ before }) => before)).toEqual([
      ...items.slice(1).map(({ after }) => after),
      null,
    ]);
    expect(await author.api.game.getConfig({ game })).toEqual({ n: items[0].after.value });
  });

  it('refuse mixed items and what is over a limit, and keep what was there', async () => {
    const { game } = await gameWith('variables');
    const set = (key, value) => author.api.game.setVariable({ game, key, value });
    expect((await refusal(set('a', [1, 'two']))).message).toMatch(/only items of the type number/);
    expect((await refusal(set('a', []))).message).toMatch(/item_type is required/);
    expect((await refusal(set('a', { deep: {} }))).status).toBe(400);
    expect((await refusal(set('a', 'x'.repeat(140_000)))).status).toBe(400);

    for (const key of ['a', 'b', 'c']) await set(key, 'x'.repeat(130_000));
    expect((await refusal(set('d', 'x'.repeat(130_000)))).message).toMatch(/400 KiB in all/);
    expect(Object.keys(await author.api.game.getConfig({ game }))).toEqual(['a', 'b', 'c']);
  });

  it("export their editor's changes, and lose the editor's name when they are erased", async () => {
    const { game, id } = await gameWith('variables');
    const editor = await newUser(site);
    await author.api.catalog.addCoAuthor({ id, user_id: editor.id });
    await editor.api.game.setVariable({ game, key: 'speed', value: 1 });
    const { services } = await httpClient(site.url, editor.token).ok('GET', '/v1/me/export');
    expect(services.game.variable_changes).toMatchObject([{ game_id: id, key: 'speed' }]);

    await editor.api.auth.erase({ password: TEST_PASSWORD });
    await eventually(async () =>
      expect((await author.api.game.listVariableChanges({ game })).items).toMatchObject([
        { after: { value: 1 }, user: { id: ERASED_USER_ID, username: '[erased]' } },
      ]),
    );
  });
});

describe('a notification', () => {
  const draft = {
    name: 'Welcome',
    descriptions: [
      { language: 'ru', description: 'Привет {{login}}' },
      { language: 'en', description: 'Hello {{ login }}, {{code}} in {{time_second}} s' },
    ],
    variables: ['code'],
    entries: [
      { time_second: 30, image: '/a.png', login: '{{code}}', values: { code: '$& {{login}}' } },
    ],
  };

  it('is rendered in the nearest language, with values that look like macros left as text', async () => {
    const { game } = await gameWith('notification');
    const { id } = await author.api.game.createNotification({ game, ...draft });
    const render = (language, headers?) =>
      visitor(site).game.renderNotification({ game, id, language }, { headers });

    expect(await render('de')).toEqual({
      id,
      name: 'Welcome',
      language: 'en',
      entries: [
        {
          time_second: 30,
          image: '/a.png',
          login: '{{code}}',
          text: 'Hello {{code}}, $& {{login}} in 30 s',
        },
      ],
    });
    expect((await render('ru_RU')).entries[0].text).toBe('Привет {{code}}');
    expect(
      (await render(undefined, { 'accept-language': 'de, en;q=0.5, ru;q=0.8' })).language,
    ).toBe('ru');

    await author.api.game.replaceNotification({
      game,
      id,
      ...draft,
      descriptions: [draft.descriptions[0]],
    });
    expect((await render('de')).language).toBe('ru');
  });

  it('is refused with an unknown macro or language, or if it renders too large', async () => {
    const { game } = await gameWith('notification');
    const save = (description, fields = {}, language = 'en') =>
      refusal(
        author.api.game.createNotification({
          game,
          ...draft,
          descriptions: [{ language, description }],
          ...fields,
        }),
      );

    expect((await save('{{login}} {{cod}} {{constructor}}')).fields).toEqual({
      'descriptions.0.description': expect.stringContaining('{{cod}}, {{constructor}}'),
    });
    expect((await save('Hi', {}, 'tlh')).message).toMatch(/no language "tlh"/);
    const entries = [{ ...draft.entries[0], values: { code: 'x'.repeat(10_000) } }];
    expect((await save('{{code}}'.repeat(1_000), { entries })).message).toMatch(
      /Split the notification/,
    );
    expect((await author.api.game.listNotifications({ game })).items).toEqual([]);
  });
});
