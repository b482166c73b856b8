import { newBackend, newGame, newServer, newUser, refusal, sharedSite } from '@playfield/testing';
import {
  ANN,
  ANN_BOB,
  ANN_SWORD,
  BOB,
  EMPTY,
  HERO,
  ITEM,
  KNOWS,
  newWorld,
  OWNS,
  relationship,
  SAMPLE,
  SWORD,
  uuid,
  uuidsOf,
  valuesOf,
} from './sample-world';

const site = sharedSite();
let author, stranger, game;

beforeAll(async () => {
  [author, stranger] = await Promise.all([newUser(site), newUser(site)]);
  game = (await newGame(author)).slug;
});

const sample = (document?) => newWorld(site, author, game, document);
const MESSAGE = { code: 200, message: expect.any(String) };
const ann = `/entities/instances/${ANN}`;
const hero = `/entities/types/${HERO}`;

it('documents 48 operations', async () => {
  const { paths } = await (await fetch(`${site.url}/openapi.json`)).json();
  const operations = Object.values(paths).flatMap((methods) => Object.values(methods));
  expect(operations.filter(({ tags }) => tags[0] === 'world')).toHaveLength(48);
});

it.each([
  ['/entities/types', 'entity_types'],
  ['/relationships/types', 'relationship_types'],
  ['/entities/instances', 'entity_instances'],
  ['/relationships/instances', 'relationship_instances'],
])('creates, reads, replaces and deletes %s', async (path, kind) => {
  const world = await sample();
  const [[field]] = Object.entries(SAMPLE[kind][0]);
  const own = { attribute_uuid: uuid(90), name: 'note', datatype: 'STRING', value: 'é' };
  const item = { ...SAMPLE[kind][1], [field]: uuid(50), attributes: [own] };

  const made = await world.ok('POST', path, item);
  expect(made).toMatchObject({
    ...item,
    attributes: expect.arrayContaining([{ ...own, uuid: uuid(90), features: {} }]),
  });
  expect(await world.ok('GET', `${path}/${uuid(50)}`)).toEqual(made);
  await world.refused(409, 'POST', path, item);
  await world.refused(400, 'POST', `${path}/${uuid(51)}`, item);
  await world.ok('POST', `${path}/${uuid(51)}`, { ...item, [field]: undefined });
  const generated = (await world.ok('POST', path, { ...item, [field]: '' }))[field];
  expect(
    valuesOf(await world.ok('POST', `${path}/${uuid(50)}`, { ...item, attributes: [] })),
  ).not.toHaveProperty('note');
  expect(uuidsOf(await world.ok('GET', path))).toEqual(
    [...uuidsOf(SAMPLE[kind]), uuid(50), uuid(51), generated].sort(),
  );

  expect(await world.ok('DELETE', `${path}/${uuid(50)}`)).toEqual(MESSAGE);
  for (const method of ['GET', 'DELETE']) {
    expect(await world.refused(404, method, `${path}/${uuid(50)}`)).toMatchObject({
      code: 404,
      message: expect.stringContaining(uuid(50)),
    });
    await world.refused(400, method, `${path}/not-a-uuid`);
    expect(await world.refused(404, method, `${path}/${uuid(50)}/nothing`)).toMatchObject({
      code: 404,
      message: expect.stringContaining('/nothing'),
    });
  }
  expect(await world.ok('DELETE', path)).toEqual(MESSAGE);
  expect(await world.ok('GET', path)).toEqual([]);
});

it('follows relationships by node, direction and type', async () => {
  const world = await sample();
  const bob = `/entities/instances/${BOB}`;
  const expected = {
    [`${hero}/instances`]: [ANN, BOB],
    [`${hero}/relationships`]: [OWNS, KNOWS],
    [`${hero}/relationships/incoming`]: [KNOWS],
    [`${hero}/relationships/outgoing`]: [OWNS, KNOWS],
    [`/entities/types/${ITEM}/relationships/outgoing`]: [],
    [`${ann}/relationships`]: [ANN_SWORD, ANN_BOB],
    [`${ann}/relationships/incoming`]: [],
    [`${ann}/relationships/outgoing`]: [ANN_SWORD, ANN_BOB],
    [`${bob}/relationships/incoming`]: [ANN_BOB],
    [`${ann}/relationships/${OWNS}`]: [ANN_SWORD],
    [`${bob}/relationships/${KNOWS}`]: [ANN_BOB],
    [`${ann}/relationships/${KNOWS}/incoming`]: [],
    [`${bob}/relationships/${KNOWS}/incoming`]: [ANN_BOB],
    [`${ann}/relationships/${KNOWS}/outgoing`]: [ANN_BOB],
    [`/relationships/instances/start/${ANN}/end/${BOB}`]: [ANN_BOB],
    [`/relationships/instances/start/${BOB}/end/${ANN}`]: [],
  };
  for (const [path, uuids] of Object.entries(expected)) {
    expect([path, uuidsOf(await world.ok('GET', path))]).toEqual([path, uuids]);
    await world.refused(404, 'GET', path.replace(/[\da-f-]{36}(?!.*-)/, uuid(99)));
  }
});

it.each([
  ['/entitysystem', []],
  ['/entities/types', []],
  [hero, [ITEM, SWORD]],
  [`/entities/types/${ITEM}`, [HERO, KNOWS, ANN, BOB, ANN_BOB]],
  [`/entities/types/${ITEM}/instances`, [HERO, ITEM, OWNS, KNOWS, ANN, BOB, ANN_BOB]],
  ['/relationships/types', [HERO, ITEM, ANN, BOB, SWORD]],
  [`/relationships/types/${OWNS}`, [HERO, ITEM, KNOWS, ANN, BOB, SWORD, ANN_BOB]],
  ['/entities/instances', [HERO, ITEM, OWNS, KNOWS]],
  [`/entities/instances/${BOB}`, [HERO, ITEM, OWNS, KNOWS, ANN, SWORD, ANN_SWORD]],
  [
    `/relationships/instances/start/${ANN}/end/${SWORD}`,
    [HERO, ITEM, OWNS, KNOWS, ANN, BOB, SWORD, ANN_BOB],
  ],
])('DELETE %s takes what hangs on it, and no more', async (path, left) => {
  const world = await sample();
  expect(await world.ok('DELETE', path)).toEqual(MESSAGE);

  const document = await world.ok('GET', '/entitysystem');
  expect(uuidsOf(Object.values(document).flat())).toEqual(left);
  const { counts } = await author.api.game.getWorld({ id: world.id });
  expect(Object.values(counts)).toEqual(Object.values(document).map(({ length }) => length));
});

describe('attributes', () => {
  it("of a type take a bare string and answer with the type; an instance's take and give an attribute", async () => {
    const world = await sample();
    expect(await world.ok('POST', `${hero}/attributes/health`, '90')).toMatchObject({
      entity_type_uuid: HERO,
      name: 'Hero',
    });
    await world.ok('POST', `${hero}/attributes/motto`, 'Onward');
    expect(await world.ok('GET', `${hero}/attributes/health`)).toMatchObject({
      datatype: 'INT',
      value: '90',
      features: { SYNC_SERVER: true },
    });
    expect((await world.ok('GET', `${hero}/attributes`)).at(-1)).toMatchObject({
      name: 'motto',
      datatype: 'STRING',
    });

    const pet = { uuid: uuid(90), name: 'pet/name', datatype: 'STRING', value: 'Rex' };
    expect(await world.ok('POST', `${ann}/attributes/pet%2Fname`, pet)).toEqual({
      ...pet,
      attribute_uuid: uuid(90),
      features: {},
    });
    expect(await world.ok('GET', `${ann}/attributes`)).toHaveLength(6);
    await world.refused(400, 'POST', `${ann}/attributes/other`, pet);
    expect(await world.ok('DELETE', `${ann}/attributes/pet%2Fname`)).toEqual(MESSAGE);
    for (const method of ['GET', 'DELETE'])
      await world.refused(404, method, `${ann}/attributes/pet%2Fname`);
  });

  it('are inherited, value and features apart, until they are overridden', async () => {
    const world = await sample();
    await world.ok('POST', `${ann}/attributes/title`, {
      features: { SYNC_BROADCAST_CLIENTS: false, INPUT: true },
    });
    await world.ok('POST', ann, await world.ok('GET', ann));
    await world.ok('POST', `${hero}/attributes/title`, {
      value: 'Sir',
      features: ['OUTPUT', 'SYNC_BROADCAST_CLIENTS'],
    });
    await world.ok('POST', `${hero}/attributes/health`, '120');

    expect(valuesOf(await world.ok('GET', ann))).toEqual({
      health: '80',
      gold: '0',
      title: 'Sir',
      speed: '1.5',
    });
    expect((await world.ok('GET', `${ann}/attributes/title`)).features).toEqual({
      OUTPUT: true,
      SYNC_BROADCAST_CLIENTS: false,
      INPUT: true,
    });
    await world.ok('DELETE', `${ann}/attributes/health`);
    expect((await world.ok('GET', `${ann}/attributes/health`)).value).toBe('120');
    expect(await world.ok('DELETE', `${hero}/attributes/title`)).toEqual(MESSAGE);
    await world.refused(404, 'GET', `${ann}/attributes/title`);
  });

  it('hold to their datatypes, and keep a BIG_INT exact', async () => {
    const world = await sample();
    for (const value of ['9007199254740993', '-9223372036854775808'])
      expect((await world.ok('POST', `${ann}/attributes/gold`, { value })).value).toBe(value);
    await world.refused(
      400,
      'POST',
      `${ann}/attributes/gold`,
      Buffer.from('{"value": 9007199254740993}'),
    );
    expect(
      (await world.refused(400, 'POST', `${ann}/attributes/health`, { value: '1.5' })).message,
    ).toMatch(/"health" must be an INT/);
    await world.refused(400, 'POST', `${hero}/attributes/health`, 'many');
    await world.refused(400, 'POST', `${ann}/attributes/health`, {
      datatype: 'STRING',
      value: 'many',
    });
    await world.refused(400, 'POST', `${hero}/attributes/place`, {
      datatype: 'VEC3',
      value: '1 2 3',
    });
    await world.refused(400, 'POST', `${hero}/attributes/note`, 'x'.repeat(70_000));

    const narrowed = await world.refused(409, 'POST', `${hero}/attributes/gold`, {
      datatype: 'INT',
    });
    expect(narrowed.message).toContain(ANN);
    expect((await world.ok('GET', `${hero}/attributes/gold`)).datatype).toBe('BIG_INT');
    await world.ok('POST', `${hero}/attributes/gold`, { datatype: 'STRING' });
    expect(await world.ok('GET', `${ann}/attributes/gold`)).toMatchObject({
      datatype: 'STRING',
      value: '-9223372036854775808',
    });
  });
});

describe("a relationship's ends", () => {
  it("must be of its type's entity types, and stay so", async () => {
    const world = await sample();
    const relate = (...ends) =>
      world.refused(400, 'POST', '/relationships/instances', relationship(uuid(50), ...ends));
    expect((await relate(OWNS, ANN, BOB)).message).toMatch(/^end_node.* must be an instance of/);
    expect((await relate(OWNS, SWORD, SWORD)).message).toMatch(/^start_node/);
    await relate(OWNS, ANN, uuid(99));
    await relate(uuid(99), ANN, SWORD);
    await world.refused(400, 'POST', '/entities/instances', { entity_type_uuid: uuid(99) });
    await world.refused(400, 'POST', '/relationships/types', {
      name: 'x',
      start_node_entity_type_uuid: HERO,
      end_node_entity_type_uuid: uuid(99),
    });

    await world.refused(409, 'POST', ann, { entity_type_uuid: ITEM });
    await world.refused(409, 'POST', `/relationships/types/${OWNS}`, {
      ...SAMPLE.relationship_types[0],
      end_node_entity_type_uuid: HERO,
    });
  });

  it('are never left dangling by a deletion that races with it', async () => {
    const world = await sample();
    const relate = (n) =>
      world.send('POST', '/relationships/instances', relationship(uuid(50 + n), KNOWS, ANN, BOB));
    await Promise.all(
      Array.from({ length: 20 }, (_, n) => (n === 10 ? world.ok('DELETE', ann) : relate(n))),
    );
    expect(await world.ok('GET', '/relationships/instances')).toEqual([]);
  });
});

describe('access', () => {
  it("lets the game's keys write and its servers read, and nobody else in", async () => {
    const world = await sample();
    const otherGame = (await newGame(stranger)).slug;
    const reader = await author.api.auth.createApiKey({
      game,
      name: 'reader',
      scopes: ['worlds:read'],
    });
    await world
      .as(await newBackend(site, author, game))
      .ok('POST', `${hero}/attributes/health`, '1');
    for (const caller of [{ token: reader.key }, await newServer(site, author, game)]) {
      await world.as(caller).ok('GET', '/entitysystem');
      await world.as(caller).refused(403, 'DELETE', ann);
      await world.as(caller).refused(403, 'POST', '/entitysystem', EMPTY);
    }

    expect(await world.as({}).refused(401, 'GET', ann)).toMatchObject({
      code: 401,
      message: expect.any(String),
    });
    const player = await stranger.api.auth.createPlayerToken({ game });
    for (const caller of [
      stranger,
      player,
      await newBackend(site, stranger, otherGame),
      await newServer(site, stranger, otherGame),
    ]) {
      for (const path of [ann, '/entitysystem']) {
        for (const method of ['GET', 'DELETE']) await world.as(caller).refused(403, method, path);
        await world.as(caller).refused(403, 'POST', path, EMPTY);
      }
    }
    expect((await refusal(stranger.api.world.listEntities({ id: world.id }))).code).toBe(
      'FORBIDDEN',
    );
  });

  it('lets a server write the values of SYNC_SERVER attributes, and nothing else', async () => {
    const world = await sample();
    const server = world.as(await newServer(site, author, game));
    const health = await server.ok('GET', `${ann}/attributes/health`);
    expect(
      (await server.ok('POST', `${ann}/attributes/health`, { ...health, value: '5' })).value,
    ).toBe('5');
    const owns = relationship(ANN_SWORD, OWNS, ANN, SWORD);
    const counted = await server.ok('POST', `/relationships/instances/${ANN_SWORD}`, {
      ...owns,
      attributes: [{ name: 'count', value: '3' }],
    });
    expect(valuesOf(counted)).toEqual({ count: '3' });

    await world.ok('POST', `${ann}/attributes/gold`, { features: { SYNC_SERVER: false } });
    const before = await world.ok('GET', '/entitysystem');
    for (const name of ['title', 'gold', 'new'])
      await server.refused(403, 'POST', `${ann}/attributes/${name}`, { value: '7' });
    await server.refused(403, 'POST', `${ann}/attributes/health`, { features: { INPUT: true } });
    await server.refused(403, 'POST', ann, {
      entity_type_uuid: HERO,
      attributes: [{ name: 'title', value: 'King' }],
    });
    await server.refused(403, 'POST', `/entities/instances/${uuid(50)}`, {
      entity_type_uuid: HERO,
    });
    await server.refused(
      403,
      'POST',
      `/relationships/instances/${ANN_SWORD}`,
      relationship(ANN_SWORD, OWNS, BOB, SWORD),
    );
    await server.refused(403, 'POST', `${hero}/attributes/health`, '1');
    await author.api.game.updateSettings({ game, open_hosting: true });
    await world
      .as(await newServer(site, stranger, game))
      .refused(403, 'POST', `${ann}/attributes/health`, '1');
    expect(await world.ok('GET', '/entitysystem')).toEqual(before);
  });
});
