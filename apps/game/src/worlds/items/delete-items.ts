import { type ItemKind, WORLD_LIMITS } from '@playfield/contracts';
import { KINDS } from '../model/item';
import { MAX_CHANGES_PER_WRITE } from '../sync/change-log';
import type { Edit } from '../world-transactions.service';
import type { ItemStore, Selection } from './item-store';

/** Deletes items, after whatever hangs on them. Gives how many of this kind there were. */
export async function deleteItems(
  edit: Edit,
  kind: ItemKind,
  selection: Selection,
): Promise<number> {
  const { store, log } = edit;
  for (const dependants of await dependantsOf(store, kind, selection))
    await deleteItems(edit, ...dependants);

  if (KINDS[kind].typeKind) {
    const doomed = await store.list(kind, selection, MAX_CHANGES_PER_WRITE + 1);
    if (doomed.length > MAX_CHANGES_PER_WRITE) log.reset();
    else for (const typed of await store.withTypes(doomed)) log.note(typed);
  }
  return store.delete(kind, selection);
}

async function dependantsOf(
  store: ItemStore,
  kind: ItemKind,
  selection: Selection,
): Promise<[ItemKind, Selection][]> {
  const { uuid, type_uuid, node_uuid } = selection;
  switch (kind) {
    case 'entity_types':
      return [
        ['relationship_types', { node_uuid: uuid }],
        ['entity_instances', { type_uuid: uuid }],
      ];
    case 'relationship_types':
      return node_uuid
        ? instancesOfTypesAt(store, node_uuid)
        : [['relationship_instances', { type_uuid: uuid }]];
    case 'entity_instances':
      return type_uuid
        ? instancesOfTypesAt(store, type_uuid)
        : [['relationship_instances', { node_uuid: uuid }]];
    case 'relationship_instances':
      return [];
  }
}

/** Since ends are of their types, these are exactly the relationships of that entity type's instances. */
async function instancesOfTypesAt(
  store: ItemStore,
  entityType: string,
): Promise<[ItemKind, Selection][]> {
  const types = await store.list(
    'relationship_types',
    { node_uuid: entityType },
    WORLD_LIMITS.typesOfAKind,
  );
  return types.map(({ uuid }) => ['relationship_instances', { type_uuid: uuid }]);
}
