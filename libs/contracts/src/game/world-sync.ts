import { z } from 'zod';
import { signal } from '../core/event';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { attribute } from './world-items';
import { worldAddress } from './worlds';

export const WORLD_CHANGES_KEPT = 10_000;

/** Players are told of `SYNC_BROADCAST_CLIENTS` attributes, and servers of `SYNC_SERVER` ones too. */
export const audience = z.enum(['servers', 'players']);
export type Audience = z.output<typeof audience>;

export const syncedInstance = z
  .object({
    kind: z.enum(['entity', 'relationship']),
    uuid: z.string(),
    type_uuid: z.string(),
    start_uuid: z.string().optional(),
    end_uuid: z.string().optional(),
    attributes: z.array(attribute.pick({ name: true, datatype: true, value: true })),
  })
  .meta({ id: 'SyncedInstance' });
export type SyncedInstance = z.output<typeof syncedInstance>;

const worldChange = z.discriminatedUnion('type', [
  syncedInstance.extend({ type: z.literal('change'), removed: z.array(z.string()) }),
  syncedInstance.pick({ kind: true, uuid: true }).extend({ type: z.literal('delete') }),
  z.object({ type: z.literal('reset') }),
]);
export type WorldChange = z.output<typeof worldChange>;

export const readWorldState = operation('game.readWorldState', {
  summary: 'List the instances that have attributes which are synced to you. A page may be empty',
  input: worldAddress.extend({ cursor: pageRequest.shape.cursor }),
  output: page(syncedInstance),
  errors: ['NOT_FOUND', 'PURCHASE_REQUIRED'],
  deadlineMs: 30_000,
});

export const followWorld = operation('game.followWorld', {
  summary: "Tell which of a world's changes the caller may hear of, and how far they go",
  input: worldAddress,
  output: z.object({ audience, version: z.int() }),
  errors: ['NOT_FOUND', 'PURCHASE_REQUIRED'],
});

export const readWorldChanges = operation('game.readWorldChanges', {
  summary: "Give a world's next changes for an audience, the oldest first",
  input: worldAddress.extend({ audience, after: z.int().min(0) }),
  output: z.object({
    changes: z.array(z.object({ version: z.int(), change: worldChange })),
    through: z.int().describe('The version that these changes bring a reader to'),
    version: z.int().describe("The world's"),
  }),
  errors: ['NOT_FOUND'],
});

export const worldChanged = signal('game.world_changed', {
  summary: 'A world has new changes for its sockets, or was deleted',
  payload: worldAddress,
});
