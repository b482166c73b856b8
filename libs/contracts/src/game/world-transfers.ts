import { z } from 'zod';
import { DomainError } from '../core/errors';
import { nothing } from '../core/fields';
import { operation } from '../core/operation';
import { itemKind } from './world-items';
import { world, WORLD_DEADLINE_MS, WORLD_LIMITS, worldAddress } from './worlds';

// A whole world is too large for one message. It crosses in numbered batches, which the game
// service keeps for the length of a transfer.

/** As JSON. It leaves room for the escapes that a batch gains inside a message. */
export const MAX_BATCH_BYTES = 400_000;

export const configureOption = z
  .boolean()
  .default(false)
  .describe("Set `CONFIGURABLE` attributes from the game's variables");

const transfer = z.object({ transfer_id: z.uuid() });
const batchNumber = z.int().min(0).max(1_000_000);

export const beginWorldImport = operation('game.beginWorldImport', {
  summary: 'Open a transfer into a world',
  input: worldAddress,
  output: transfer,
  errors: ['NOT_FOUND', 'RATE_LIMITED'],
});

export const stageWorldBatch = operation('game.stageWorldBatch', {
  summary: 'Add a batch to an import',
  input: transfer.extend({
    number: batchNumber,
    kind: itemKind,
    items: z.string().describe('JSON objects, with commas between them'),
  }),
  output: nothing,
  errors: ['NOT_FOUND'],
  deadlineMs: 30_000,
});

export const commitWorldImport = operation('game.commitWorldImport', {
  summary: 'Replace a world with the batches of an import, all or nothing',
  input: transfer.extend({
    ...worldAddress.shape,
    batches: batchNumber,
    configure: configureOption,
  }),
  output: world,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: WORLD_DEADLINE_MS,
});

export const beginWorldExport = operation('game.beginWorldExport', {
  summary: 'Copy a world as it is at one moment into the batches of a transfer',
  input: worldAddress.extend({ configure: configureOption }),
  output: transfer.extend({ version: z.int(), kinds: z.array(itemKind).describe('Of each batch') }),
  errors: ['NOT_FOUND', 'CONFLICT', 'RATE_LIMITED'],
  deadlineMs: WORLD_DEADLINE_MS,
});

export const readWorldBatch = operation('game.readWorldBatch', {
  summary: 'Read a batch of an export',
  input: transfer.extend({ number: batchNumber }),
  output: stageWorldBatch.input.pick({ items: true }),
  errors: ['NOT_FOUND'],
  deadlineMs: 30_000,
});

export const endWorldTransfer = operation('game.endWorldTransfer', {
  summary: "Drop a transfer's batches",
  input: transfer,
  output: nothing,
  deadlineMs: 30_000,
});

/** Gathers items into the text of batches. */
export class JsonBatch {
  private texts: string[] = [];
  private bytes = 0;

  /** Gives the batch so far, if this item has to start the next one. */
  add(item: unknown): string | undefined {
    const text = JSON.stringify(item);
    const bytes = Buffer.byteLength(text) + 1;
    const full = this.bytes + bytes > MAX_BATCH_BYTES ? this.take() : undefined;
    this.texts.push(text);
    this.bytes += bytes;
    return full;
  }

  take(): string | undefined {
    this.bytes = 0;
    return this.texts.splice(0).join() || undefined;
  }
}

export function documentTooLarge(): DomainError {
  return new DomainError(
    'PAYLOAD_TOO_LARGE',
    `A world's document may be ${WORLD_LIMITS.documentBytes / 2 ** 20} MiB. Split the world.`,
  );
}
