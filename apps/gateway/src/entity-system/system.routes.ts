import {
  deleteWorldItems,
  ITEM_DRAFTS,
  type ItemKind,
  itemKind,
  ITEMS,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Route } from '../routing/route';
import { WorldDocuments } from '../worlds/world-documents';
import { done, entityRoute, message } from './entity-route';

function documentOf(schemas: Record<ItemKind, z.ZodType>): z.ZodObject {
  return z.object(
    Object.fromEntries(itemKind.options.map((kind) => [kind, z.array(schemas[kind])])),
  );
}

export const systemRoutes: Route[] = [
  entityRoute('GET', '/entitysystem', {
    name: 'export',
    summary: 'Export the whole world, as it is at one moment. `X-World-Version` says which',
    query: 'configure',
    output: documentOf(ITEMS).meta({ id: 'EntitySystem' }),
    handle: async (address, { reply, caller, get }) => {
      const { version, body } = await get(WorldDocuments).export(address, caller);
      return reply.type('application/json').header('x-world-version', version).send(body);
    },
  }),
  entityRoute('POST', '/entitysystem', {
    name: 'import',
    summary: 'Replace the whole world with an export, all or nothing',
    query: 'configure',
    streamsBody: true,
    body: documentOf(ITEM_DRAFTS),
    output: message,
    handle: async (address, { request: { raw }, caller, get }) => {
      try {
        const source = raw.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
        const { counts } = await get(WorldDocuments).import(address, source, caller);
        return done(
          `Imported ${itemKind.options.map((kind) => `${counts[kind]} ${kind.replace('_', ' ')}`).join(', ')}.`,
        );
      } finally {
        // Most clients read no answer until they have sent everything.
        raw.resume();
      }
    },
  }),
  entityRoute('DELETE', '/entitysystem', {
    name: 'clear',
    summary: 'Delete all types and instances',
    output: message,
    handle: async ({ id }, { bus, caller }) => {
      await bus.call(deleteWorldItems, { id, kind: 'entity_types' }, caller);
      return done('The world is empty.');
    },
  }),
];
