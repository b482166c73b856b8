import { z } from 'zod';
import { gameSlug, line, nothing, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const WORLD_LIMITS = {
  perGame: 1_000,
  /** Types and instances together. */
  items: 500_000,
  typesOfAKind: 1_000,
  attributes: 200,
  features: 32,
  /** One type or instance, without what it inherits. */
  itemBytes: 64 * 1024,
  documentBytes: 512 * 2 ** 20,
} as const;

/** A write may have to go through every instance, or wait for one that does. */
export const WORLD_DEADLINE_MS = 300_000;

export const world = z
  .object({
    id: serialId,
    game_id: serialId,
    name: z.string(),
    content_id: serialId.nullable().describe('The content that it was last published as'),
    version: z.int().describe('Counts the changes that its sockets are told of'),
    counts: z.object({
      entity_types: z.int(),
      relationship_types: z.int(),
      entity_instances: z.int(),
      relationship_instances: z.int(),
    }),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'World' });
export type World = z.output<typeof world>;

export const worldAddress = z.object({ id: serialId });
export type WorldAddress = z.output<typeof worldAddress>;

export const createWorld = operation('game.createWorld', {
  summary: 'Create an entity world: an empty one, or one from a catalog revision',
  input: z.object({ game: gameSlug, name: line(255) }),
  output: world,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listWorlds = operation('game.listWorlds', {
  summary: "List a game's worlds, the oldest first",
  input: pageRequest.extend({ game: gameSlug }),
  output: page(world),
  errors: ['NOT_FOUND'],
});

export const getWorld = operation('game.getWorld', {
  summary: "Read a world's name and counts",
  input: worldAddress,
  output: world,
  errors: ['NOT_FOUND'],
});

export const updateWorld = operation('game.updateWorld', {
  summary: 'Rename a world, or choose the content that it is published as',
  input: worldAddress.extend({ name: line(255).optional(), content_id: serialId.nullish() }),
  output: world,
  errors: ['NOT_FOUND'],
  deadlineMs: WORLD_DEADLINE_MS,
});

export const deleteWorld = operation('game.deleteWorld', {
  summary: 'Delete a world with all that is in it; its published revisions stay',
  input: worldAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
  deadlineMs: WORLD_DEADLINE_MS,
});
