import { randomUUID } from 'node:crypto';
import {
  type AttributeDraft,
  invalidField,
  ITEM_DRAFTS,
  type ItemKind,
  validate,
  WORLD_LIMITS,
} from '@playfield/contracts';
import { named, storedAttribute } from './attributes';
import { type Item, KINDS } from './item';

/** An item as a client sent it: its shape is checked, but not yet what it says of other items. */
export type Draft = Omit<Item, 'attributes'> & { readonly attributes: readonly AttributeDraft[] };

/** The items that a draft refers to, where they exist. */
export interface References {
  readonly type?: Item;
  readonly start?: Pick<Item, 'type_uuid'>;
  readonly end?: Pick<Item, 'type_uuid'>;
}

export function readDraft(kind: ItemKind, given: unknown, uuidInPath?: string): Draft {
  const { attributes, ...rest } = validate(ITEM_DRAFTS[kind], given);
  const { fields } = KINDS[kind];
  const read = (field: string = ''): string | null =>
    (rest as Record<string, string | null | undefined>)[field] || null;
  const uuid = read(fields.uuid) ?? uuidInPath ?? randomUUID();
  if (uuidInPath && uuid !== uuidInPath)
    throw invalidField(fields.uuid, 'must be the UUID in the path');
  return {
    kind,
    uuid,
    name: read(fields.name),
    type_uuid: read(fields.type_uuid),
    start_uuid: read(fields.start_uuid),
    end_uuid: read(fields.end_uuid),
    attributes,
  };
}

/** The rules of an item, for single writes and imports alike. Attributes keep their UUIDs from `before`. */
export function buildItem(draft: Draft, references: References, before?: Item): Item {
  checkReferences(draft, references);
  const names = new Set<string>();
  const attributes = draft.attributes.flatMap((attribute, index) => {
    const { name } = attribute;
    const path = `attributes.${index}.`;
    if (names.has(name)) throw invalidField(`${path}name`, `repeats "${name}"`);
    names.add(name);
    const base = named(references.type?.attributes, name);
    return (
      storedAttribute(attribute, {
        path,
        base,
        kept: { uuid: named(before?.attributes, name)?.uuid },
      }) ?? []
    );
  });
  return { ...draft, attributes };
}

export function checkSize({ attributes }: Item): void {
  if (attributes.filter(({ datatype }) => datatype).length > WORLD_LIMITS.attributes) {
    throw invalidField(
      'attributes',
      `must have at most ${WORLD_LIMITS.attributes} items, besides inherited ones`,
    );
  }
  if (Buffer.byteLength(JSON.stringify(attributes)) > WORLD_LIMITS.itemBytes) {
    throw invalidField('attributes', `must come to at most ${WORLD_LIMITS.itemBytes / 1024} KiB`);
  }
}

function checkReferences(draft: Draft, { type, start, end }: References): void {
  const { fields, typeKind, nodeKind } = KINDS[draft.kind];
  if (typeKind && !type)
    throw invalidField(
      fields.type_uuid ?? '',
      `names no ${KINDS[typeKind].noun} of this world: ${draft.type_uuid}`,
    );
  if (!nodeKind) return;
  for (const [column, node] of [
    ['start_uuid', start],
    ['end_uuid', end],
  ] as const) {
    const field = fields[column] ?? '';
    if (!node)
      throw invalidField(field, `names no ${KINDS[nodeKind].noun} of this world: ${draft[column]}`);
    if (type && node.type_uuid !== type[column]) {
      throw invalidField(
        field,
        `must be an instance of the entity type ${type[column]}, as "${type.name}" says`,
      );
    }
  }
}
