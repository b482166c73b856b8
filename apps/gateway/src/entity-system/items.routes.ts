import { Readable } from 'node:stream';
import {
  deleteWorldItems,
  getWorldItem,
  ITEM_DRAFTS,
  type ItemKind,
  ITEMS,
  listWorldItems,
  type Page,
  saveWorldItem,
  type WorldItem,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange, Route } from '../routing/route';
import { worldSyncers, worldWriters } from '../worlds/world-callers';
import { type Address, done, entityRoute, message } from './entity-route';

const PAGE_ITEMS = 1_000;

interface Collection {
  readonly kind: ItemKind;
  readonly path: string;
  readonly name: string;
  readonly noun: string;
  readonly cascade?: string;
}

const COLLECTIONS: Collection[] = [
  {
    kind: 'entity_types',
    path: '/entities/types',
    name: 'EntityType',
    noun: 'entity type',
    cascade: 'instances and relationship types',
  },
  {
    kind: 'relationship_types',
    path: '/relationships/types',
    name: 'RelationshipType',
    noun: 'relationship type',
    cascade: 'instances',
  },
  {
    kind: 'entity_instances',
    path: '/entities/instances',
    name: 'Entity',
    noun: 'entity instance',
    cascade: 'relationships',
  },
  {
    kind: 'relationship_instances',
    path: '/relationships/instances',
    name: 'Relationship',
    noun: 'relationship instance',
  },
];

/** These lists are bare arrays of any length, so they are written out a page at a time. */
function listRoute(path: string, kind: ItemKind, name: string, summary: string): Route {
  return entityRoute('GET', path, {
    name,
    summary,
    output: z.array(ITEMS[kind]),
    handle: async (address, { bus, caller, reply }) => {
      const read = (cursor?: string): Promise<Page<WorldItem>> =>
        bus.call(listWorldItems, { ...address, kind, limit: PAGE_ITEMS, cursor }, caller);
      const first = await read();
      if (!first.next_cursor) return first.items;
      return reply
        .type('application/json')
        .send(Readable.from(arrayText(first, read), { objectMode: false }));
    },
  });
}

async function* arrayText(
  first: Page<WorldItem>,
  read: (cursor: string) => Promise<Page<WorldItem>>,
): AsyncGenerator<string> {
  yield JSON.stringify(first.items).slice(0, -1);
  for (let page = first; page.next_cursor;) {
    page = await read(page.next_cursor);
    yield page.items.map((item) => `,${JSON.stringify(item)}`).join('');
  }
  yield ']';
}

function deleteRoute(path: string, kind: ItemKind, name: string, summary: string): Route {
  return entityRoute('DELETE', path, {
    name,
    summary,
    output: message,
    handle: async (address, { bus, caller }) => {
      const { deleted } = await bus.call(deleteWorldItems, { ...address, kind }, caller);
      return done(`Deleted ${deleted} of the ${kind.replace('_', ' ')}.`);
    },
  });
}

function collectionRoutes({ kind, path, name, noun, cascade }: Collection): Route[] {
  const plural = name === 'Entity' ? 'Entities' : `${name}s`;
  const saving = {
    body: ITEM_DRAFTS[kind],
    output: ITEMS[kind],
    handle: (address: Address, { request, bus, caller }: Exchange) =>
      bus.call(saveWorldItem, { ...address, kind, item: request.body ?? {} }, caller),
  };
  return [
    listRoute(path, kind, `list${plural}`, `List every ${noun}`),
    entityRoute('POST', path, { ...saving, name: `create${name}`, summary: `Create one ${noun}` }),
    deleteRoute(
      path,
      kind,
      `delete${plural}`,
      `Delete every ${noun}${cascade ? `, with their ${cascade}` : ''}`,
    ),
    entityRoute('GET', `${path}/{uuid}`, {
      name: `get${name}`,
      summary: `Read one ${noun}`,
      output: ITEMS[kind],
      handle: (address, { bus, caller }) => bus.call(getWorldItem, { ...address, kind }, caller),
    }),
    entityRoute('POST', `${path}/{uuid}`, {
      ...saving,
      name: `save${name}`,
      summary: `Create or replace the ${noun} that has this UUID`,
      allow: kind.endsWith('instances') ? worldSyncers : worldWriters,
    }),
    deleteRoute(
      `${path}/{uuid}`,
      kind,
      `delete${name}`,
      `Delete one ${noun}${cascade ? `, with its ${cascade}` : ''}`,
    ),
  ];
}

/** A node's relationships: all of them, the incoming and the outgoing. */
function directedRoutes(path: string, kind: ItemKind, name: string, what: string): Route[] {
  const at = (column: string): string => path.replace('{node_uuid}', `{${column}}`);
  return [
    listRoute(path, kind, `list${name}`, `List the ${what}`),
    listRoute(
      `${at('end_uuid')}/incoming`,
      kind,
      `listIncoming${name}`,
      `List the incoming ${what}`,
    ),
    listRoute(
      `${at('start_uuid')}/outgoing`,
      kind,
      `listOutgoing${name}`,
      `List the outgoing ${what}`,
    ),
  ];
}

const OF_TYPE = '/entities/types/{type_uuid}/instances';
const OF_ENTITY = '/entities/instances/{node_uuid}/relationships';
const BETWEEN = '/relationships/instances/start/{start_uuid}/end/{end_uuid}';

export const itemRoutes: Route[] = [
  ...COLLECTIONS.flatMap(collectionRoutes),
  listRoute(OF_TYPE, 'entity_instances', 'listEntitiesOfType', "List an entity type's instances"),
  deleteRoute(
    OF_TYPE,
    'entity_instances',
    'deleteEntitiesOfType',
    "Delete an entity type's instances, with their relationships",
  ),
  ...directedRoutes(
    '/entities/types/{node_uuid}/relationships',
    'relationship_types',
    'RelationshipTypesOfType',
    'relationship types of an entity type',
  ),
  ...directedRoutes(
    OF_ENTITY,
    'relationship_instances',
    'RelationshipsOfEntity',
    'relationships of an entity',
  ),
  ...directedRoutes(
    `${OF_ENTITY}/{type_uuid}`,
    'relationship_instances',
    'RelationshipsByType',
    'relationships of one type that an entity has',
  ),
  listRoute(
    BETWEEN,
    'relationship_instances',
    'listRelationshipsBetween',
    'List the relationships from one entity to another',
  ),
  deleteRoute(
    BETWEEN,
    'relationship_instances',
    'deleteRelationshipsBetween',
    'Delete the relationships from one entity to another',
  ),
];
