import { actor, newGame, newServer, newUser, refusal, sharedSite, sqlAs } from '@playfield/testing';
import { openSocket } from '../live-ops/socket';
import { ANN, ANN_SWORD, BOB, HERO, newWorld, SAMPLE, SWORD, uuid, valuesOf } from './sample-world';

const site = sharedSite();
let author, stranger, game, server;

beforeAll(async () => {
  [author, stranger] = await Promise.all([newUser(site), newUser(site)]);
  game = (await newGame(author)).slug;
  server = await newServer(site, author, game);
});

const sample = (document?) => newWorld(site, author, game, document);
const ann = `/entities/instances/${ANN}`;
const bob = `/entities/instances/${BOB}`;
const hero = `/entities/types/${HERO}`;

describe("a world's socket", () => {
  const brief = ({ type, uuid, attributes, removed }) =>
    type === 'change' ? [uuid, valuesOf({ attributes }), ...removed] : [type, uuid];

  it('tells servers and players of the changes that are synced to each, in order', async () => {
    const world = await sample();
    const path = `/v1/worlds/${world.id}/ws`;
    const [forServer, forPlayer] = [
      await openSocket(site, path, server),
      await openSocket(site, path, stranger),
    ];

    await world.as(server).ok('POST', `${ann}/attributes/gold`, '7');
    await world.ok('POST', `${ann}/attributes/speed`, '9');
    await world.ok('POST', `${hero}/attributes/health`, '50');
    await world.ok('POST', `${ann}/attributes/title`, {
      features: { SYNC_BROADCAST_CLIENTS: false },
    });
    await world.ok('DELETE', ann);
    await world.ok('POST', '/entitysystem', SAMPLE);
    await Promise.all([forServer.shows({ type: 'reset' }), forPlayer.shows({ type: 'reset' })]);

    const [hello, reset] = [
      ['hello', undefined],
      ['reset', undefined],
    ];
    const shared = [
      [BOB, { health: '50' }],
      [ANN, {}, 'title'],
    ];
    expect(forPlayer.messages.map(brief)).toEqual([hello, ...shared, ['delete', ANN], reset]);
    expect(forServer.messages.map(brief)).toEqual([
      hello,
      [ANN, { gold: '7' }],
      ...shared,
      ['delete', ANN_SWORD],
      ['delete', ANN],
      reset,
    ]);

    await author.api.game.deleteWorld({ id: world.id });
    expect(await Promise.all([forServer.closed, forPlayer.closed])).toEqual([4404, 4404]);
  });

  it('loses none of twenty racing writes, also for one who comes back late', async () => {
    const world = await sample();
    const path = `/v1/worlds/${world.id}/ws`;
    const live = await openSocket(site, path, stranger);
    const version = Number(
      (await world.send('GET', '/entitysystem')).headers.get('x-world-version'),
    );
    await Promise.all(
      Array.from({ length: 20 }, (_, n) =>
        world.as(server).ok('POST', `${ann}/attributes/health`, n),
      ),
    );

    const late = await openSocket(site, `${path}?after=${version}`, stranger);
    for (const socket of [live, late])
      await socket.shows({ type: 'change', version: version + 20 });
    expect(late.messages.slice(1)).toEqual(live.messages.slice(1));
    expect(new Set(live.messages.slice(1).map((message) => valuesOf(message).health)).size).toBe(
      20,
    );
    expect(valuesOf(live.messages.at(-1)).health).toBe(valuesOf(await world.ok('GET', ann)).health);

    await sqlAs(site, 'game', 'UPDATE worlds SET version = 20000 WHERE id = $1', [world.id]);
    const tooLate = await openSocket(site, `${path}?after=${version}`, stranger);
    await tooLate.shows({ type: 'reset', version: 20_000 });
    for (const socket of [live, late, tooLate]) socket.close();
  });

  it('has a state to start from, which shows a player only what is broadcast', async () => {
    const crowd = Array.from({ length: 600 }, (_, n) => ({
      entity_instance_uuid: uuid(100 + n),
      entity_type_uuid: HERO,
    }));
    const { id } = await sample({
      ...SAMPLE,
      entity_instances: [...SAMPLE.entity_instances, ...crowd],
    });
    async function stateFor({ api }) {
      const first = await api.game.readWorldState({ id });
      const second = await api.game.readWorldState({ id, cursor: first.next_cursor });
      expect(second.next_cursor).toBeNull();
      return [...first.items, ...second.items];
    }

    const shown = await stateFor(
      actor(site, (await stranger.api.auth.createPlayerToken({ game })).token),
    );
    expect(shown).toHaveLength(602);
    expect(valuesOf(shown[0])).toEqual({ health: '80', title: 'none' });
    expect((await stateFor(server)).at(-1)).toMatchObject({
      kind: 'relationship',
      start_uuid: ANN,
      end_uuid: SWORD,
    });
  });

  it('is closed to those who may not play the game', async () => {
    const hidden = await newGame(author);
    const { id } = await newWorld(site, author, hidden.slug);
    await author.api.catalog.updateContent({
      id: hidden.id,
      onsale: true,
      prices: [{ currency: 'whole', price: 1 }],
    });
    await expect(openSocket(site, `/v1/worlds/${id}/ws`, stranger)).rejects.toThrow('402');
    await author.api.catalog.updateContent({ id: hidden.id, privacy: 'private' });
    await expect(openSocket(site, `/v1/worlds/${id}/ws`, stranger)).rejects.toThrow('404');
    await expect(openSocket(site, `/v1/worlds/${id}/ws`, server)).rejects.toThrow('403');
  });
});

it("sets CONFIGURABLE attributes from the game's variables when a world is loaded", async () => {
  const world = await sample();
  await world.refused(403, 'GET', '/entitysystem?configure=true');
  await author.api.game.connectModule({ game, module_key: 'variables' });
  const set = (key, value, server_only?) =>
    author.api.game.setVariable({ game, key, value, server_only });
  await Promise.all([set('speed', 2), set('Hero.speed', 3.5, true), set('health', 1)]);
  await world.ok('POST', `${ann}/attributes/speed`, { features: { CONFIGURABLE: false } });
  await world.ok('POST', `${bob}/attributes/health`, { features: { CONFIGURABLE: true } });
  const stored = await world.ok('GET', '/entitysystem');

  const loaded = await world.as(server).ok('GET', '/entitysystem?configure=true');
  expect(valuesOf(loaded.entity_types[0])).toMatchObject({ speed: '3.5', health: '100' });
  expect(loaded.entity_instances.map(valuesOf)).toEqual([
    { health: '80', speed: '1.5' },
    { health: '1' },
    {},
  ]);
  expect(await world.ok('GET', '/entitysystem')).toEqual(stored);

  await author.api.game.updateSettings({ game, open_hosting: true });
  const untrusted = world.as(await newServer(site, stranger, game));
  expect(
    valuesOf((await untrusted.ok('GET', '/entitysystem?configure=true')).entity_types[0]).speed,
  ).toBe('2');

  await author.api.world.import({ id: world.id, configure: true, ...stored });
  expect(await world.ok('GET', '/entitysystem')).toEqual(loaded);
  await set('Hero.speed', 'fast');
  expect(
    (await world.refused(409, 'POST', '/entitysystem?configure=true', stored)).message,
  ).toMatch(/"Hero.speed" cannot set "speed"/);
});

describe('the catalog', () => {
  it('takes a world as revisions of one content, and makes worlds from them', async () => {
    const world = await sample();
    const exported = await world.ok('GET', '/entitysystem');
    const first = await author.api.game.publishWorld({ id: world.id, version: '1.0.0' });
    await world.ok('DELETE', ann);
    expect(
      (await refusal(author.api.game.publishWorld({ id: world.id, version: '1.0.0' }))).status,
    ).toBe(409);
    const { content_id, number } = await author.api.game.publishWorld({ id: world.id });
    expect([content_id, number]).toEqual([first.content_id, 2]);
    expect(await stranger.api.catalog.getContent({ id: content_id })).toMatchObject({
      type: 'world',
      name: 'Test',
    });
    expect((await author.api.assets.list()).items).toHaveLength(2);

    const source = {
      game: (await newGame(stranger)).slug,
      name: 'Copy',
      from: { content_id, number: 1 },
    };
    expect((await refusal(stranger.api.game.createWorld(source))).status).toBe(402);
    await author.api.catalog.updateContent({ id: content_id, open_source: true });
    const copy = await stranger.api.game.createWorld(source);
    expect(await stranger.api.world.export({ id: copy.id })).toEqual(exported);
  });

  it('leaves no world behind when a revision holds no export', async () => {
    const { slug } = await newGame(stranger);
    const { id: content_id } = await stranger.api.catalog.createContent({
      name: 'Broken',
      type: 'world',
    });
    const asset = await stranger.api.assets.upload({
      file: new File(['{"entity_types": ['], 'world.json'),
    });
    await stranger.api.catalog.addRevision({
      id: content_id,
      assets: [{ asset_id: asset.id, type: 'world' }],
    });

    const refused = await refusal(
      stranger.api.game.createWorld({ game: slug, name: 'Copy', from: { content_id, number: 1 } }),
    );
    expect(refused.message).toMatch(/ends before/);
    expect((await stranger.api.game.listWorlds({ game: slug })).items).toEqual([]);
  });
});
