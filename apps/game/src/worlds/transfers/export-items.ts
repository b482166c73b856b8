import { type ItemKind, itemKind, JsonBatch } from '@playfield/contracts';
import type { ItemStore } from '../items/item-store';
import type { Configuration } from '../model/configuration';
import { type Item, KINDS } from '../model/item';
import { exportItem } from '../model/present';

/** A world as batches of JSON, kind by kind. */
export async function* exportBatches(
  store: ItemStore,
  configuration: Configuration,
): AsyncGenerator<[ItemKind, string]> {
  const types = new Map<string, Item>();
  for (const kind of itemKind.options) {
    const { typeKind } = KINDS[kind];
    const batch = new JsonBatch();
    for await (const items of store.scan(kind)) {
      for (const item of items) {
        if (!typeKind) types.set(kind + item.uuid, item);
        const type = types.get(`${typeKind}${item.type_uuid}`);
        const full = batch.add(
          exportItem(configuration.apply(item, type), type && configuration.typeOf(type)),
        );
        if (full) yield [kind, full];
      }
    }
    const rest = batch.take();
    if (rest) yield [kind, rest];
  }
}
