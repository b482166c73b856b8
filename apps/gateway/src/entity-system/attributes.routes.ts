import {
  type Attribute,
  attribute,
  attributeDraft,
  deleteWorldAttribute,
  DomainError,
  getWorldItem,
  ITEMS,
  setWorldAttribute,
  type WorldItem,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange, Route } from '../routing/route';
import { worldSyncers, worldWriters } from '../worlds/world-callers';
import { type Address, done, entityRoute, message } from './entity-route';

function attributeIn({ attributes }: WorldItem, { uuid, name }: Address): Attribute {
  const found = attributes.find((candidate) => candidate.name === name);
  if (!found) throw new DomainError('NOT_FOUND', `${uuid} has no attribute "${name}".`);
  return found;
}

function routesOf(
  kind: 'entity_types' | 'entity_instances',
  path: string,
  owner: string,
  noun: string,
): Route[] {
  const isType = kind === 'entity_types';
  const read = ({ id, uuid }: Address, { bus, caller }: Exchange): Promise<WorldItem> =>
    bus.call(getWorldItem, { id, kind, uuid }, caller);
  return [
    entityRoute('GET', path, {
      name: `list${owner}Attributes`,
      summary: `List the attributes of ${noun}`,
      output: z.array(attribute),
      handle: async (address, exchange) => (await read(address, exchange)).attributes,
    }),
    entityRoute('GET', `${path}/{name}`, {
      name: `get${owner}Attribute`,
      summary: `Read an attribute of ${noun}`,
      output: attribute,
      handle: async (address, exchange) => attributeIn(await read(address, exchange), address),
    }),
    entityRoute('POST', `${path}/{name}`, {
      name: `set${owner}Attribute`,
      summary: `Create an attribute of ${noun}, or change the given parts. The body may be the bare value`,
      allow: isType ? worldWriters : worldSyncers,
      body: attributeDraft.omit({ uuid: true }),
      output: isType ? ITEMS.entity_types : attribute,
      handle: async (address, { request: { body = null }, bus, caller }) => {
        const given = typeof body === 'object' ? body : { value: body };
        const item = await bus.call(
          setWorldAttribute,
          { ...address, kind, attribute: given },
          caller,
        );
        return isType ? item : attributeIn(item, address);
      },
    }),
    entityRoute('DELETE', `${path}/{name}`, {
      name: `delete${owner}Attribute`,
      summary: isType
        ? 'Delete an attribute of an entity type, and of its instances'
        : "Delete an entity's own attribute, or its override of its type's",
      output: message,
      handle: async (address, { bus, caller }) => {
        await bus.call(deleteWorldAttribute, { ...address, kind }, caller);
        return done(
          isType
            ? `Deleted "${address.name}".`
            : `The entity has no "${address.name}" of its own now.`,
        );
      },
    }),
  ];
}

export const attributeRoutes: Route[] = [
  ...routesOf('entity_types', '/entities/types/{uuid}/attributes', 'Type', 'an entity type'),
  ...routesOf('entity_instances', '/entities/instances/{uuid}/attributes', 'Entity', 'an entity'),
];
