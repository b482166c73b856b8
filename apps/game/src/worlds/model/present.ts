import type { Attribute, WorldItem } from '@playfield/contracts';
import { attributesOf, named } from './attributes';
import { type Item, KINDS } from './item';

export function presentItem(item: Item, type?: Item): WorldItem {
  return withFields(item, attributesOf(item, type));
}

/** An exported instance lists only the attributes that it has a say in, so it inherits as before. */
export function exportItem(item: Item, type?: Item): WorldItem {
  const attributes = attributesOf(item, type)
    .filter(({ name }) => named(item.attributes, name))
    .map(({ inherited, ...attribute }) =>
      inherited?.value || inherited?.features.length ? { ...attribute, inherited } : attribute,
    );
  return withFields(item, attributes);
}

function withFields(item: Item, attributes: Attribute[]): WorldItem {
  const fields = Object.entries(KINDS[item.kind].fields).map(([column, field]) => [
    field,
    item[column as keyof Item],
  ]);
  return { ...Object.fromEntries(fields), attributes } as WorldItem;
}
