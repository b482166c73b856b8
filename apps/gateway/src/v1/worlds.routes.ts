import * as ops from '@playfield/contracts';
import { anyOf, player, privilege } from '../access/access';
import { composedRoute } from '../routing/composed-route';
import { inputReader } from '../routing/request-input';
import { type Route, route } from '../routing/route';
import { socketRoute } from '../sockets/socket-route';
import { LiveWorlds, worldFollowing } from '../worlds/live-worlds';
import { worldReaders, worldWriters } from '../worlds/world-callers';
import { publication, WorldRevisions, worldSource } from '../worlds/world-revisions';

const WORLD = '/v1/worlds/{id}';

const readers = { allow: worldReaders };
const writers = { allow: worldWriters };
const followers = { allow: anyOf(worldReaders, player) };

const readFollowing = inputReader('GET', worldFollowing);

function pagedRoute(
  path: string,
  kind: ops.ItemKind,
  name: string,
  filter: Pick<typeof ops.itemFilter.shape, 'type_uuid'>,
): Route {
  return composedRoute('GET', `${WORLD}/${path}`, {
    ...readers,
    docs: {
      name,
      summary: `List a world's ${path} a page at a time, by UUID`,
      input: ops.pageRequest.extend({ ...ops.worldAddress.shape, ...filter }),
      output: ops.page(ops.ITEMS[kind]),
      errors: ['NOT_FOUND'],
    },
    handle: (query, { bus, caller }) => bus.call(ops.listWorldItems, { ...query, kind }, caller),
  });
}

/** Worlds themselves. What is in one is served by the entity system's API, under the same path. */
export const worldRoutes: Route[] = [
  composedRoute('POST', '/v1/games/{game}/worlds', {
    ...writers,
    status: 201,
    docs: {
      ...ops.createWorld,
      input: worldSource,
      errors: [...ops.createWorld.errors, 'PURCHASE_REQUIRED'],
    },
    handle: (input, { caller, get }) => get(WorldRevisions).create(input, caller),
  }),
  route('GET', '/v1/games/{game}/worlds', ops.listWorlds, readers),
  route('GET', WORLD, ops.getWorld, readers),
  route('PATCH', WORLD, ops.updateWorld, writers),
  route('DELETE', WORLD, ops.deleteWorld, { ...writers, status: 204 }),
  pagedRoute('entities', 'entity_instances', 'game.listWorldEntities', {
    type_uuid: ops.itemFilter.shape.type_uuid,
  }),
  pagedRoute(
    'relationships',
    'relationship_instances',
    'game.listWorldRelationships',
    ops.itemFilter.shape,
  ),
  composedRoute('POST', `${WORLD}/revisions`, {
    allow: privilege('publish'),
    status: 201,
    docs: {
      name: 'game.publishWorld',
      summary: 'Publish a world as a revision in the catalog',
      input: publication,
      output: ops.revision,
      errors: ['NOT_FOUND', 'CONFLICT', 'QUOTA_EXCEEDED'],
    },
    handle: (input, { caller, get }) => get(WorldRevisions).publish(input, caller),
  }),
  route('GET', `${WORLD}/state`, ops.readWorldState, followers),
  socketRoute(`${WORLD}/ws`, followers, ({ request, caller, get }) =>
    get(LiveWorlds).open(ops.validate(worldFollowing, readFollowing(request)), caller),
  ),
];
