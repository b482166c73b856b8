import {
  invalidField,
  itemType,
  type Variable,
  VARIABLE_LIMITS,
  type VariableDraft,
  variableKey,
  variableType,
} from '@playfield/contracts';
import { z } from 'zod';

type ItemType = z.output<typeof itemType>;

const scalar = z.object({ number_value: z.number().nullish(), string_value: z.string().nullish() });

const item = scalar.extend({
  key: z.union([z.literal(''), variableKey]).nullish(),
  index: z
    .int()
    .min(0)
    .max(VARIABLE_LIMITS.items - 1)
    .nullish(),
});
type Item = z.output<typeof item>;

export const variableBody = scalar.extend({
  key: variableKey,
  type: variableType,
  table_value_type: z.enum([...itemType.options, '']).optional(),
  items: z.array(item).max(VARIABLE_LIMITS.items).optional(),
  server_only: z.boolean().optional(),
});
type Body = Omit<z.output<typeof variableBody>, 'key'>;

/** Each type uses its own fields and no others. */
export function draftOf(body: Body): Omit<VariableDraft, 'key'> {
  const { type, table_value_type: item_type, items, server_only } = body;
  if (type === 'number' || type === 'string') {
    if (item_type) throw invalidField('table_value_type', `is not for the type ${type}`);
    if (items?.length) throw invalidField('items', `is not for the type ${type}`);
    return { value: scalarIn(body, type, ''), server_only };
  }

  const stray = itemType.options.find((other) => has(body, other));
  if (stray) throw invalidField(`${stray}_value`, `is not for the type ${type}`);
  if (!item_type) throw invalidField('table_value_type', `is required for the type ${type}`);
  if (!items) throw invalidField('items', `is required for the type ${type}`);

  const slots = new Map<string | number, number | string>();
  for (const [place, given] of items.entries()) {
    const path = `items.${place}.`;
    const slot = slotOf(given, type, path);
    if (slots.has(slot))
      throw invalidField(path + (type === 'table' ? 'key' : 'index'), `repeats ${slot}`);
    slots.set(slot, scalarIn(given, item_type, path));
  }
  if (type === 'table') return { value: Object.fromEntries(slots), item_type, server_only };
  const length = Math.max(-1, ...[...slots.keys()].map(Number)) + 1;
  return {
    value: Array.from({ length }, (_, index) => slots.get(index) ?? null),
    item_type,
    server_only,
  };
}

export function asVariable({
  id,
  game_id,
  key,
  type,
  item_type,
  value,
  ...rest
}: Variable): object {
  const named = { id, game_id, key, type };
  if (typeof value !== 'object') return { ...named, [`${type}_value`]: value, ...rest };
  const field = `${item_type}_value`;
  const items = Array.isArray(value)
    ? value.flatMap((slot, index) => (slot === null ? [] : { index, [field]: slot }))
    : Object.entries(value).map(([name, slot]) => ({ key: name, [field]: slot }));
  return { ...named, table_value_type: item_type, items, ...rest };
}

function slotOf({ key, index }: Item, type: 'table' | 'vector', path: string): string | number {
  if (type === 'table' && typeof index === 'number')
    throw invalidField(`${path}index`, 'is only for a vector');
  if (type === 'vector' && key) throw invalidField(`${path}key`, 'is only for a table. Use index');
  const slot = type === 'table' ? key || undefined : index;
  if (slot === undefined || slot === null)
    throw invalidField(path + (type === 'table' ? 'key' : 'index'), 'is required');
  return slot;
}

function scalarIn(given: z.output<typeof scalar>, type: ItemType, path: string): number | string {
  const other = type === 'number' ? 'string' : 'number';
  if (has(given, other)) throw invalidField(`${path}${other}_value`, `is not for the type ${type}`);
  const value = given[`${type}_value`];
  if (value === undefined || value === null)
    throw invalidField(`${path}${type}_value`, 'is required');
  return value;
}

/** A form sends the text fields that it does not show as empty ones. */
function has(given: z.output<typeof scalar>, type: ItemType): boolean {
  return (given[`${type}_value`] ?? '') !== '';
}
