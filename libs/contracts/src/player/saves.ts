import { z } from 'zod';
import { gameSlug, line, nothing, foldedPlayerId, timestamp } from '../core/fields';
import { operation } from '../core/operation';

export const MAX_SAVE_SLOTS = 100;
export const MAX_SAVE_BYTES = 500_000;

const owner = z.object({
  game: gameSlug,
  user_id: foldedPlayerId
    .optional()
    .describe("The player, if the caller is the game's back end or server"),
});
export type SaveOwner = z.output<typeof owner>;

const slot = owner.extend({ slot: line(100) });
const knownVersion = z.int().min(0).max(2_000_000_000);

const saveSummary = z
  .object({ slot: z.string(), version: z.int(), updated_at: timestamp })
  .meta({ id: 'SaveSummary' });
export type SaveSummary = z.output<typeof saveSummary>;

export const putSave = operation('player.putSave', {
  summary: 'Write a save, unless it has changed since it was read',
  input: slot.extend({
    data: z
      .unknown()
      .refine((data) => data !== undefined, 'is required')
      .describe('Any JSON'),
    version: knownVersion.describe('The version that this replaces; 0 for an empty slot'),
  }),
  output: saveSummary,
  errors: ['NOT_FOUND', 'CONFLICT', 'STALE_VERSION', 'PAYLOAD_TOO_LARGE'],
});

export const getSave = operation('player.getSave', {
  summary: 'Read a save',
  input: slot,
  output: saveSummary.extend({ data: z.unknown() }),
  errors: ['NOT_FOUND'],
});

export const listSaves = operation('player.listSaves', {
  summary: "List a player's saves in a game, without their data",
  input: owner,
  output: z.object({ items: z.array(saveSummary), next_cursor: z.null() }),
  errors: ['NOT_FOUND'],
});

export const deleteSave = operation('player.deleteSave', {
  summary: 'Empty a slot; with `version`, only if it has not changed since',
  input: slot.extend({ version: knownVersion.optional() }),
  output: nothing,
  errors: ['NOT_FOUND', 'STALE_VERSION'],
});
