import { isDeepStrictEqual } from 'node:util';
import { DomainError, type ItemKind } from '@playfield/contracts';
import { refit } from '../model/attributes';
import { checkSize } from '../model/drafts';
import { type Item, KINDS } from '../model/item';
import type { Edit } from '../world-transactions.service';
import type { ItemStore } from './item-store';

/** Stores a new or changed item, with what follows from it for other items and for sockets. */
export async function saveItem(
  edit: Edit,
  before: Item | undefined,
  after: Item,
  type: Item | undefined,
): Promise<void> {
  const { store, log } = edit;
  checkSize(after);
  if (before) await checkStillFits(store, before, after);
  await (before ? store.put([after]) : store.insert(after.kind, [after]));

  const { instanceKind } = KINDS[after.kind];
  if (!instanceKind) {
    const typeBefore =
      before?.type_uuid === after.type_uuid ? type : before && (await store.typeOf(before));
    log.note(before && [before, typeBefore], [after, type]);
  } else if (before && !isDeepStrictEqual(before.attributes, after.attributes)) {
    await refitInstances(edit, instanceKind, before, after);
  }
}

/** No change may leave a relationship with an end of the wrong type. */
async function checkStillFits(store: ItemStore, before: Item, after: Item): Promise<void> {
  const { kind, uuid } = after;
  if (kind === 'entity_instances' && before.type_uuid !== after.type_uuid) {
    if (await store.has('relationship_instances', { node_uuid: uuid })) {
      throw new DomainError(
        'CONFLICT',
        'An entity that has relationships keeps its type. Delete them first.',
      );
    }
  }
  if (
    kind === 'relationship_types' &&
    (before.start_uuid !== after.start_uuid || before.end_uuid !== after.end_uuid)
  ) {
    if (await store.has('relationship_instances', { type_uuid: uuid })) {
      throw new DomainError(
        'CONFLICT',
        'A relationship type that has instances keeps its ends. Delete them first.',
      );
    }
  }
}

async function refitInstances(
  { store, log }: Edit,
  kind: ItemKind,
  before: Item,
  after: Item,
): Promise<void> {
  for await (const instances of store.scan(kind, { type_uuid: after.uuid })) {
    const changed = instances.flatMap((instance) => {
      const fitted = refit(instance, after);
      log.note([instance, before], [fitted, after]);
      return isDeepStrictEqual(instance, fitted) ? [] : [fitted];
    });
    await store.put(changed);
  }
}
