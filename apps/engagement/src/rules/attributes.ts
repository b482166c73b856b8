import type { GameEvent } from '@playfield/contracts';
import Big from 'big.js';

const DECIMAL = /^-?\d{1,20}(\.\d{1,20})?$/;

/** Reads an attribute by its dotted path. `event.user_id` and the like are the event's own fields. */
export function valueAt(event: GameEvent, path: string): unknown {
  const attribute = follow(event.attributes, path);
  if (attribute !== undefined) return attribute;
  return follow({ event, attributes: event.attributes }, path);
}

function follow(root: object, path: string): unknown {
  if (Object.hasOwn(root, path)) return (root as Record<string, unknown>)[path];
  return path.split('.').reduce<unknown>((value, step) => {
    const has = typeof value === 'object' && value !== null && Object.hasOwn(value, step);
    return has ? (value as Record<string, unknown>)[step] : undefined;
  }, root);
}

/** Back ends often send money as text, to keep it exact. */
export function asDecimal(value: unknown): Big | undefined {
  const isDecimal = typeof value === 'number' || (typeof value === 'string' && DECIMAL.test(value));
  return isDecimal ? new Big(value) : undefined;
}

/** What an event is worth to a rule: the number in a field, or without a field 1. */
export function worth(event: GameEvent, field: string | null): Big | undefined {
  return field === null ? new Big(1) : asDecimal(valueAt(event, field));
}
