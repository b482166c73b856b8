import {
  invalidField,
  VARIABLE_LIMITS,
  type VariableDraft,
  type VariableState,
} from '@playfield/contracts';

/** Works out a draft's type, and checks that its items are all of one kind. */
export function stateOf(draft: VariableDraft, before?: VariableState): VariableState {
  const { key, value, server_only = before?.server_only ?? false } = draft;
  if (Buffer.byteLength(JSON.stringify(value)) > VARIABLE_LIMITS.valueBytes) {
    throw invalidField('value', `must be at most ${VARIABLE_LIMITS.valueBytes} bytes as JSON`);
  }
  if (typeof value !== 'object') {
    if (draft.item_type) throw invalidField('item_type', 'is only for a table or a vector');
    return { key, type: typeOf(value), item_type: null, value, server_only };
  }

  const slots = Object.values(value);
  if (slots.length > VARIABLE_LIMITS.items)
    throw invalidField('value', `must have at most ${VARIABLE_LIMITS.items} items`);
  const types = slots.filter((item) => item !== null).map(typeOf);
  const item_type = draft.item_type ?? types[0] ?? before?.item_type;
  if (!item_type) throw invalidField('item_type', 'is required for an empty table or vector');
  if (types.some((type) => type !== item_type))
    throw invalidField('value', `must hold only items of the type ${item_type}`);
  return { key, type: Array.isArray(value) ? 'vector' : 'table', item_type, value, server_only };
}

export function stateIn({
  key,
  type,
  item_type,
  value,
  server_only,
}: VariableState): VariableState {
  return { key, type, item_type, value, server_only };
}

function typeOf(value: number | string): 'number' | 'string' {
  return typeof value === 'number' ? 'number' : 'string';
}
