import { fieldError, hasCode, invalidField, type ItemKind } from '@playfield/contracts';
import type { ItemStore } from '../items/item-store';
import type { Configuration } from '../model/configuration';
import { buildItem, checkSize, readDraft, type References } from '../model/drafts';
import { type Item, KINDS } from '../model/item';

/** Fills an empty world from a document's batches, kind by kind, by the rules of single writes. */
export class Importer {
  private readonly types = new Map<string, Item>();
  /** Every item so far, with its type's UUID. */
  private readonly seen: Record<ItemKind, Map<string, string | null>> = {
    entity_types: new Map(),
    relationship_types: new Map(),
    entity_instances: new Map(),
    relationship_instances: new Map(),
  };

  constructor(
    private readonly store: ItemStore,
    private readonly configuration: Configuration,
  ) {}

  async add(kind: ItemKind, batch: unknown[]): Promise<void> {
    const items = batch.map((given) => {
      const place = `${kind}.${this.seen[kind].size}`;
      try {
        return this.build(kind, given);
      } catch (error) {
        if (!hasCode(error, 'INVALID_INPUT')) throw error;
        throw fieldError('INVALID_INPUT', place, `In ${place}: ${error.message}`);
      }
    });
    await this.store.insert(kind, items);
  }

  private build(kind: ItemKind, given: unknown): Item {
    const { fields, typeKind, nodeKind } = KINDS[kind];
    const draft = readDraft(kind, given);
    if (this.seen[kind].has(draft.uuid)) throw invalidField(fields.uuid, `repeats ${draft.uuid}`);
    const node = (uuid: string | null): References['start'] => {
      const type_uuid = nodeKind && this.seen[nodeKind].get(uuid ?? '');
      return type_uuid === undefined ? undefined : { type_uuid };
    };
    const type = this.types.get(`${typeKind}${draft.type_uuid}`);
    const item = buildItem(draft, {
      type,
      start: node(draft.start_uuid),
      end: node(draft.end_uuid),
    });
    const configured = this.configuration.apply(item, type);
    checkSize(configured);
    this.seen[kind].set(item.uuid, type?.uuid ?? null);
    if (!typeKind) this.types.set(kind + item.uuid, item);
    return configured;
  }
}
