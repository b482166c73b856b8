import { DomainError } from '@playfield/contracts';
import { attributesOf, named, withValue } from './attributes';
import type { Item } from './item';

/**
 * A server may send a whole instance or attribute back, as long as it has changed nothing but the
 * values of `SYNC_SERVER` attributes. Only those are taken from it.
 */
export function applyServerWrite(before: Item | undefined, sent: Item, type?: Item): Item {
  const isSame = (column: 'type_uuid' | 'start_uuid' | 'end_uuid'): boolean =>
    before?.[column] === sent[column];
  if (!before || !type || !isSame('type_uuid') || !isSame('start_uuid') || !isSame('end_uuid'))
    throw refusal();

  const current = attributesOf(before, type);
  let item = before;
  for (const { name, datatype, value, features = {} } of sent.attributes) {
    const known = named(current, name);
    if (!known || (datatype && datatype !== known.datatype)) throw refusal(name);
    if (Object.entries(features).some(([feature, on]) => on !== (known.features[feature] ?? false)))
      throw refusal(name);
    if (known.features['SYNC_SERVER']) item = withValue(item, name, value ?? known.value);
    else if (value !== undefined && value !== known.value) throw refusal(name);
  }
  return item;
}

export function refusal(name?: string): DomainError {
  const rule = "A server may change only the values of instances' SYNC_SERVER attributes";
  return new DomainError('FORBIDDEN', name ? `${rule}, so not this of "${name}".` : `${rule}.`);
}
