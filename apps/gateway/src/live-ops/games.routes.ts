import {
  connectModule,
  createGame,
  deleteGame,
  describeGames,
  disconnectModule,
  DomainError,
  fieldError,
  type GameEntry,
  holds,
  imageUrl,
  listGameModules,
  listModules,
  lookUpGames,
  moduleKey,
  nothing,
  setGameImage,
  updateGame,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange, Route } from '../routing/route';
import { apiRoute, bodyOf, byId, deleted, staff } from './api-route';
import { list, listing, searchOf } from './lists';
import { gameOf, visibleGame } from './look-ups';

const fields = z.object({
  name: createGame.input.shape.name,
  slug: z.string().trim().toLowerCase().optional(),
  description: updateGame.input.shape.description,
  image_url: imageUrl.optional(),
  is_active: z.boolean().optional(),
});

const moduleChoice = z.object({ module_key: z.string().min(1).max(255) });

export const gameRoutes: Route[] = [
  apiRoute('GET', '/games', {
    address: listing,
    handle: ({ cursor }, exchange) =>
      list(
        exchange,
        cursor,
        (page) =>
          exchange.bus.call(lookUpGames, { ...page, search: searchOf(exchange) }, exchange.caller),
        (games) => asGames(exchange, games),
      ),
  }),
  apiRoute('GET', '/games/{id}', {
    address: byId,
    handle: ({ id }, exchange) => read(exchange, id),
  }),
  apiRoute('POST', '/games', {
    allow: staff,
    status: 201,
    address: nothing,
    handle: async (_, exchange) => {
      const { bus, caller } = exchange;
      const { image_url, is_active, slug, ...texts } = bodyOf(exchange, fields);
      const game = await bus.call(
        createGame,
        { ...texts, slug: slug || undefined, published: is_active },
        caller,
      );
      if (image_url) await bus.call(setGameImage, { game: game.slug, image_url }, caller);
      return read(exchange, game.id);
    },
  }),
  apiRoute('PUT', '/games/{id}', {
    address: byId,
    handle: async ({ id }, exchange) => {
      const { bus, caller } = exchange;
      const game = await gameOf(exchange, id);
      const { image_url, is_active, slug, ...texts } = bodyOf(exchange, fields.partial());
      if (slug && slug !== game) {
        const reason = `The slug stays "${game}", since the game's links, keys and saves depend on it.`;
        throw fieldError('CONFLICT', 'slug', reason);
      }
      const as_staff = holds(caller, 'moderate');
      await bus.call(updateGame, { ...texts, game, published: is_active, as_staff }, caller);
      if (image_url !== undefined) await bus.call(setGameImage, { game, image_url }, caller);
      return read(exchange, id);
    },
  }),
  apiRoute('DELETE', '/games/{id}', {
    address: byId,
    handle: async ({ id }, exchange) => {
      const { bus, caller } = exchange;
      const game = await gameOf(exchange, id);
      return deleted(
        'game',
        bus.call(deleteGame, { game, as_staff: holds(caller, 'moderate') }, caller),
      );
    },
  }),

  apiRoute('GET', '/modules', {
    address: nothing,
    handle: async (_, { bus, caller }) => (await bus.call(listModules, {}, caller)).items,
  }),
  apiRoute('GET', '/games/{id}/modules', {
    address: byId,
    handle: async ({ id }, exchange) => {
      const game = await gameOf(exchange, id);
      return (await exchange.bus.call(listGameModules, { game }, exchange.caller)).items;
    },
  }),
  apiRoute('POST', '/games/{id}/modules', {
    status: 201,
    address: byId,
    handle: async ({ id }, exchange) => {
      const game = await gameOf(exchange, id);
      const module_key = knownModule(bodyOf(exchange, moduleChoice).module_key);
      return exchange.bus.call(connectModule, { game, module_key }, exchange.caller);
    },
  }),
  apiRoute('DELETE', '/games/{id}/modules/{module_key}', {
    address: byId.extend(moduleChoice.shape),
    handle: async ({ id, module_key }, exchange) => {
      const connection = { game: await gameOf(exchange, id), module_key: knownModule(module_key) };
      return deleted(
        'connection',
        exchange.bus.call(disconnectModule, connection, exchange.caller),
      );
    },
  }),
];

export async function asGames(
  { bus, caller }: Exchange,
  games: GameEntry[],
): Promise<{ id: number }[]> {
  const { items } = await bus.call(describeGames, { ids: games.map(({ id }) => id) }, caller);
  return games.map(({ id, name, slug, description, published }) => {
    const { image_url = '', modules = [] } = items.find((item) => item.id === id) ?? {};
    return { id, name, slug, description, image_url, is_active: published, modules };
  });
}

async function read(exchange: Exchange, id: number): Promise<unknown> {
  return (await asGames(exchange, [await visibleGame(exchange, id)]))[0];
}

function knownModule(key: string): z.output<typeof moduleKey> {
  const known = moduleKey.safeParse(key).data;
  if (known) return known;
  throw new DomainError(
    'NOT_FOUND',
    `There is no module "${key}". There are ${moduleKey.options.join(', ')}.`,
  );
}
