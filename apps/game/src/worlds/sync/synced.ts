import { isDeepStrictEqual } from 'node:util';
import type { Audience, SyncedInstance, WorldChange } from '@playfield/contracts';
import { attributesOf, named } from '../model/attributes';
import type { Item } from '../model/item';

/** An instance with its type. */
export type Typed = readonly [instance: Item, type: Item | undefined];

/** What an audience sees of an instance: nothing, if none of its attributes is synced to them. */
export function syncedView([item, type]: Typed, audience: Audience): SyncedInstance | undefined {
  const attributes = attributesOf(item, type)
    .filter(
      ({ features }) =>
        features['SYNC_BROADCAST_CLIENTS'] || (audience === 'servers' && features['SYNC_SERVER']),
    )
    .map(({ name, datatype, value }) => ({ name, datatype, value }));
  if (attributes.length === 0) return undefined;
  return {
    kind: item.kind === 'entity_instances' ? 'entity' : 'relationship',
    uuid: item.uuid,
    type_uuid: item.type_uuid ?? '',
    start_uuid: item.start_uuid ?? undefined,
    end_uuid: item.end_uuid ?? undefined,
    attributes,
  };
}

export function changeFor(
  audience: Audience,
  before?: Typed,
  after?: Typed,
): WorldChange | undefined {
  const [old, next] = [before, after].map((typed) => typed && syncedView(typed, audience));
  if (!next) return old && { type: 'delete', kind: old.kind, uuid: old.uuid };
  if (isDeepStrictEqual(old, next)) return undefined;
  return {
    type: 'change',
    ...next,
    attributes: next.attributes.filter(
      (attribute) => !isDeepStrictEqual(attribute, named(old?.attributes, attribute.name)),
    ),
    removed: (old?.attributes ?? [])
      .map(({ name }) => name)
      .filter((name) => !named(next.attributes, name)),
  };
}
