import { httpClient } from '../live-ops/http-client';

export const uuid = (n: number) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`;

export const HERO = uuid(1);
export const ITEM = uuid(2);
export const OWNS = uuid(3);
export const KNOWS = uuid(4);
export const ANN = uuid(5);
export const BOB = uuid(6);
export const SWORD = uuid(7);
export const ANN_SWORD = uuid(8);
export const ANN_BOB = uuid(9);

export const attribute = (name: string, datatype: string, value: unknown, features = {}) => ({
  name,
  datatype,
  value,
  features,
});

export const relationship = (id: string, type: string, start: string, end: string) => ({
  relationship_instance_uuid: id,
  relationship_type_uuid: type,
  start_node_entity_instance_uuid: start,
  end_node_entity_instance_uuid: end,
  attributes: [],
});

export const EMPTY = {
  entity_types: [],
  relationship_types: [],
  entity_instances: [],
  relationship_instances: [],
};

/** Ann knows Bob and owns a sword. */
export const SAMPLE = {
  entity_types: [
    {
      entity_type_uuid: HERO,
      name: 'Hero',
      attributes: [
        attribute('health', 'INT', '100', { SYNC_SERVER: true, SYNC_BROADCAST_CLIENTS: true }),
        attribute('gold', 'BIG_INT', '0', { SYNC_SERVER: true }),
        attribute('title', 'STRING', 'none', { SYNC_BROADCAST_CLIENTS: true }),
        attribute('speed', 'FLOAT', '1.5', { CONFIGURABLE: true }),
      ],
    },
    { entity_type_uuid: ITEM, name: 'Item', attributes: [] },
  ],
  relationship_types: [
    {
      relationship_type_uuid: OWNS,
      name: 'owns',
      start_node_entity_type_uuid: HERO,
      end_node_entity_type_uuid: ITEM,
      attributes: [attribute('count', 'INT', '1', { SYNC_SERVER: true })],
    },
    {
      relationship_type_uuid: KNOWS,
      name: 'knows',
      start_node_entity_type_uuid: HERO,
      end_node_entity_type_uuid: HERO,
      attributes: [],
    },
  ],
  entity_instances: [
    {
      entity_instance_uuid: ANN,
      entity_type_uuid: HERO,
      attributes: [attribute('health', 'INT', '80')],
    },
    { entity_instance_uuid: BOB, entity_type_uuid: HERO, attributes: [] },
    { entity_instance_uuid: SWORD, entity_type_uuid: ITEM, attributes: [] },
  ],
  relationship_instances: [
    relationship(ANN_SWORD, OWNS, ANN, SWORD),
    relationship(ANN_BOB, KNOWS, ANN, BOB),
  ],
};

/** A new world, and a client of its base URL for its author or, with `as`, for someone else. */
export async function newWorld(site, author, game: string, document: object = SAMPLE) {
  const { id } = await author.api.game.createWorld({ game, name: 'Test' });
  const as = ({ token }: { token?: string }) => httpClient(`${site.url}/v1/worlds/${id}`, token);
  await as(author).ok('POST', '/entitysystem', document);
  return { id, as, ...as(author) };
}

/** The UUIDs of a list of items, each of which has its own first. */
export const uuidsOf = (items: object[]) => items.map((item) => Object.values(item)[0]);

export const valuesOf = ({ attributes }) =>
  Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
