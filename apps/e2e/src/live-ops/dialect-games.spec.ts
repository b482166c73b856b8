import {
  asUpload,
  eventually,
  newBackend,
  newServer,
  refusal,
  sqlAs,
  uniqueName,
  zipOf,
} from '@playfield/testing';
import { admin, author, connect, denis, gameWith, gatherCast, NOWHERE, site, staff } from './cast';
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
