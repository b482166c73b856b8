import { createHmac } from 'node:crypto';
import { eventually, newBackend, newGame, newUser, sharedSite, sqlAs } from '@playfield/testing';
import fc from 'fast-check';
import {
  ANN,
  attribute,
  BOB,
  EMPTY,
  HERO,
  newWorld,
  OWNS,
  relationship,
  SAMPLE,
  uuid,
  uuidsOf,
} from './sample-world';
import { anyWorld } from './world-arbitrary';

const site = sharedSite();
let author, game;

beforeAll(async () => {
  author = await newUser(site);
  game = (await newGame(author)).slug;
});

const sample = (document?) => newWorld(site, author, game, document);
const byName = (attributes) =>
  new Map(
    attributes.map(({ name, datatype, value, features }) => [name, { datatype, value, features }]),
  );

it('imports any world as it was written, and its export to the same world', async () => {
  const [first, second] = [await sample(), await sample()];
  const property = fc.asyncProperty(anyWorld, async (document) => {
    await first.ok('POST', '/entitysystem', document);
    const exported = await first.ok('GET', '/entitysystem');
    await second.ok('POST', '/entitysystem', exported);
    expect(await second.ok('GET', '/entitysystem')).toEqual(exported);

    for (const [path, kind, typeField] of [
      ['/entities/instances', 'entity', 'entity_type_uuid'],
      ['/relationships/instances', 'relationship', 'relationship_type_uuid'],
    ]) {
      // These say of each value and feature whether it is inherited, so that is compared too.
      const instances = await second.ok('GET', path);
      expect(instances).toEqual(await first.ok('GET', path));

      const expected = document[`${kind}_instances`].map(({ attributes, ...fields }) => {
        const type = document[`${kind}_types`].find(
          (other) => other[typeField] === fields[typeField],
        );
        const merged = byName(type.attributes);
        for (const own of attributes) {
          const base = merged.get(own.name);
          merged.set(own.name, {
            datatype: own.datatype ?? base.datatype,
            value: own.value ?? base.value,
            features: { ...base?.features, ...own.features },
          });
        }
        return { ...fields, attributes: merged };
      });
      expect(instances.map((item) => ({ ...item, attributes: byName(item.attributes) }))).toEqual(
        expected,
      );
    }
  });
  await fc.assert(property, { seed: 20_261_219, numRuns: 30 });
});

it('carries a world that is several times the size of a message, whole or not at all', async () => {
  const entity_instances = Array.from({ length: 3_000 }, (_, n) => ({
    entity_instance_uuid: uuid(100 + n),
    entity_type_uuid: HERO,
    attributes: [attribute('title', 'STRING', `${n} ${'"é'.repeat(250)}`)],
  }));
  const large = { ...EMPTY, entity_types: SAMPLE.entity_types, entity_instances };
  const world = await sample();
  const before = await world.ok('GET', '/entitysystem');

  const broken = {
    ...large,
    entity_instances: [...entity_instances, { entity_type_uuid: uuid(99) }],
  };
  expect((await world.refused(400, 'POST', '/entitysystem', broken)).message).toMatch(
    /^In entity_instances.3000: entity_type_uuid/,
  );
  expect(await world.ok('GET', '/entitysystem')).toEqual(before);

  await world.ok('POST', '/entitysystem', large);
  expect(await world.ok('GET', '/entitysystem')).toMatchObject(large);
  expect(uuidsOf(await world.ok('GET', '/entities/instances'))).toEqual(uuidsOf(entity_instances));
  const page = await author.api.game.listWorldEntities({ id: world.id, limit: 2 });
  const next = await author.api.game.listWorldEntities({
    id: world.id,
    limit: 1,
    cursor: page.next_cursor,
  });
  expect(uuidsOf([...page.items, ...next.items])).toEqual([100, 101, 102].map(uuid));
  await eventually(async () =>
    expect(
      await sqlAs(site, 'game', 'SELECT FROM world_transfers WHERE world_id = $1', [world.id]),
    ).toEqual([]),
  );
});

it('refuses a document that is not a whole, valid world, and changes nothing', async () => {
  const world = await sample();
  const before = await world.ok('GET', '/entitysystem');
  const text = JSON.stringify(SAMPLE);
  const withType = (attributes) => ({ ...EMPTY, entity_types: [{ name: 'T', attributes }] });
  for (const [document, reason] of [
    [{}, /a list in each of: entity_types, relationship_types/],
    [[], /must be an object/],
    [{ ...SAMPLE, relationship_instances: null }, /each of: relationship_instances/],
    [{ ...EMPTY, entity_types: [7] }, /entity_types.0/],
    [{ ...SAMPLE, entity_types: [...SAMPLE.entity_types, SAMPLE.entity_types[0]] }, /repeats/],
    [
      { ...SAMPLE, relationship_instances: [relationship(uuid(50), OWNS, ANN, BOB)] },
      /must be an instance of/,
    ],
    [withType([attribute('n', 'INT', 'x')]), /must be an INT/],
    [withType([attribute('n', 'INT', '1'), attribute('n', 'INT', '2')]), /repeats "n"/],
    [withType([attribute('n', 'STRING', '\0')]), /NUL/],
    [withType([attribute('n', 'STRING', 'x'.repeat(1_000_000))]), /too large/],
    [Buffer.from(''), /ends before/],
    [Buffer.from(text.slice(0, -1)), /ends before/],
    [Buffer.from(`${text}{}`), `not valid JSON at line 1, column ${text.length + 1}.`],
    [Buffer.from(text.replace('{', '{"entity_types":[],')), /entity_types twice/],
    [Buffer.from(text.replace('Hero', 'Héro'), 'latin1'), /Save it as UTF-8/],
  ]) {
    expect((await world.refused(400, 'POST', '/entitysystem', document)).message).toMatch(reason);
  }
  expect(await world.ok('GET', '/entitysystem')).toEqual(before);
});

it('reads an export as editors and PowerShell save it', async () => {
  const world = await sample();
  const exported = await world.ok('GET', '/entitysystem');
  const text = `\uFEFF${JSON.stringify({ note: { of: ['mine'] }, ...exported }, null, 4).replaceAll('\n', '\r\n')}\r\n`;
  for (const saved of [
    Buffer.from(text),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ]) {
    await world.ok('DELETE', '/entitysystem');
    await world.ok('POST', '/entitysystem', saved);
    expect(await world.ok('GET', '/entitysystem')).toEqual(exported);
  }
});

it('takes no signature for an import, whose body a signature would not cover', async () => {
  const world = await sample();
  const { hmacSecret } = await newBackend(site, author, game);
  const [path, time] = [
    `/v1/worlds/${world.id}/entitysystem`,
    String(Math.floor(Date.now() / 1000)),
  ];
  const signature = createHmac('sha256', hmacSecret)
    .update(`POST\n${path}\n${time}\n`)
    .digest('hex');
  const headers = {
    'x-tenant-id': game,
    'x-timestamp': time,
    'x-signature': `hmac-sha256=${signature}`,
  };
  const answer = await fetch(site.url + path, {
    method: 'POST',
    headers,
    body: JSON.stringify(EMPTY),
  });
  expect(await answer.json()).toMatchObject({
    code: 401,
    message: expect.stringMatching(/cannot be signed/),
  });
});
