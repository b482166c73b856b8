import { z } from 'zod';
import { signal } from '../core/event';
import { gameSlug, line, longId, nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const VARIABLE_LIMITS = {
  perGame: 2_000,
  items: 10_000,
  valueBytes: 128 * 1024,
  /** All of a game's keys and values, since one call gives them all. */
  gameBytes: 400 * 1024,
} as const;

export const variableKey = line(255).refine(
  (key) => !['.', '..', '__proto__'].includes(key),
  'must not be ., .. or __proto__',
);

export const variableType = z.enum(['number', 'string', 'table', 'vector']);
export const itemType = z.enum(['number', 'string']);

const scalar = z.union([z.number(), z.string()]);

export const variableValue = z
  .union([z.number(), z.string(), z.array(scalar.nullable()), z.record(z.string(), scalar)], {
    error: 'must be a number, text, or a list or an object of either',
  })
  .describe('An object is a table. A list is a vector, with null where it has no item');
export type VariableValue = z.output<typeof variableValue>;

export const variableState = z
  .object({
    key: z.string(),
    type: variableType,
    item_type: itemType.nullable().describe('For a table or a vector'),
    value: variableValue,
    server_only: z.boolean(),
  })
  .meta({ id: 'VariableState' });
export type VariableState = z.output<typeof variableState>;

export const variable = variableState
  .extend({ id: serialId, game_id: serialId, created_at: timestamp, updated_at: timestamp })
  .meta({ id: 'Variable' });
export type Variable = z.output<typeof variable>;

export const variableChange = z
  .object({
    id: longId,
    variable_id: serialId,
    key: z.string(),
    before: variableState
      .nullable()
      .describe('Null if this change created it, or if the caller may not read it'),
    after: variableState
      .nullable()
      .describe('Null if this change deleted it, or if the caller may not read it'),
    rollback_of: longId.nullable().describe('The change that this one undid'),
    user: z.object({ id: userId, username: z.string() }).nullable().describe('Who made it'),
    api_key_id: serialId.nullable().describe('The key that made it, if no user did'),
    created_at: timestamp,
  })
  .meta({ id: 'VariableChange' });
export type VariableChange = z.output<typeof variableChange>;

const address = z.object({ game: gameSlug, key: variableKey });

const draft = address.extend({
  value: variableValue,
  item_type: itemType.optional().describe('Needed only for an empty table or vector'),
  server_only: z
    .boolean()
    .optional()
    .describe('Hides it from players. A variable keeps its mark if this is left out'),
});
export type VariableDraft = Omit<z.output<typeof draft>, 'game'>;

const ERRORS = ['NOT_FOUND', 'FORBIDDEN'] as const;

export const listVariables = operation('game.listVariables', {
  summary: "List those of a game's variables that you may read, by key",
  input: pageRequest.extend({ game: gameSlug }),
  output: page(variable),
  errors: ERRORS,
});

export const getVariable = operation('game.getVariable', {
  summary: 'Read a variable',
  input: address,
  output: variable,
  errors: ERRORS,
});

export const createVariable = operation('game.createVariable', {
  summary: 'Create a variable; its type follows from its value',
  input: draft,
  output: variable,
  errors: [...ERRORS, 'CONFLICT'],
});

export const setVariable = operation('game.setVariable', {
  summary: 'Set a variable, creating it if it is new',
  input: draft,
  output: variable,
  errors: [...ERRORS, 'CONFLICT'],
});

export const deleteVariable = operation('game.deleteVariable', {
  summary: 'Delete a variable; its history stays',
  input: address,
  output: nothing,
  errors: ERRORS,
});

export const replaceVariable = operation('game.replaceVariable', {
  summary: 'Replace the variable that has an id, its key too',
  input: draft.partial({ key: true }).extend({ id: serialId }),
  output: variable,
  errors: [...ERRORS, 'CONFLICT'],
});

export const deleteVariableById = operation('game.deleteVariableById', {
  summary: 'Delete the variable that has an id',
  input: z.object({ game: gameSlug, id: serialId }),
  output: nothing,
  errors: ERRORS,
});

export const listVariableChanges = operation('game.listVariableChanges', {
  summary: "List the changes to a game's variables, the newest first",
  input: pageRequest.extend({
    game: gameSlug,
    key: variableKey.optional(),
    variable_id: serialId.optional(),
  }),
  output: page(variableChange),
  errors: ERRORS,
});

export const rollBackVariable = operation('game.rollBackVariable', {
  summary: 'Put a variable back as it was before a change. That is a change of its own',
  input: z.object({ game: gameSlug, id: longId }),
  output: variableChange,
  errors: [...ERRORS, 'CONFLICT'],
});

export const configValues = z.record(z.string(), variableValue);
export type ConfigValues = z.output<typeof configValues>;

const configView = z.object({ game_id: serialId, with_server_only: z.boolean() });
export type ConfigView = z.output<typeof configView>;

const config = configView.extend({ etag: z.string(), values: configValues });
export type Config = z.output<typeof config>;

export const getConfig = operation('game.getConfig', {
  summary: "Get a game's variables as one plain object; `If-None-Match` gives 304",
  input: z.object({ game: gameSlug }),
  output: config,
  errors: ERRORS,
});

export const rereadConfig = operation('game.rereadConfig', {
  summary: 'Read a view of the variables again, for sockets that were let in to it',
  input: configView,
  output: config,
  errors: ['FORBIDDEN'],
});

export const configChanged = signal('game.config_changed', {
  summary: "A game's variables or modules have changed",
  payload: z.object({ game_id: serialId }),
});
