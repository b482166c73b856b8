import { randomUUID } from 'node:crypto';
import {
  type Attribute,
  type AttributeDraft,
  type Datatype,
  DomainError,
  type Features,
  invalidField,
} from '@playfield/contracts';
import { EXPECTED, readValue, zeroOf } from './datatypes';
import { type Item, type StoredAttribute } from './item';

export function named<A extends { name: string }>(
  attributes: readonly A[] | undefined,
  name: string,
): A | undefined {
  return attributes?.find((attribute) => attribute.name === name);
}

/** All of an item's attributes: its type's, with its overrides laid over them, and then its own. */
export function attributesOf(item: Item, type?: Item): Attribute[] {
  const inherited = (type?.attributes ?? []).map((base) =>
    resolve(named(item.attributes, base.name), base),
  );
  const own = item.attributes.filter(({ datatype }) => datatype).map((stored) => resolve(stored));
  return [...inherited, ...own];
}

function resolve(own: StoredAttribute | undefined, base?: StoredAttribute): Attribute {
  const { uuid = '', name = '', datatype = 'STRING', value = '' } = { ...base, ...own };
  const features = { ...base?.features, ...own?.features };
  const attribute = { attribute_uuid: uuid, uuid, name, datatype, value, features };
  if (!base) return attribute;
  const names = Object.keys(features).filter(
    (feature) => !Object.hasOwn(own?.features ?? {}, feature),
  );
  return { ...attribute, inherited: { value: own?.value === undefined, features: names } };
}

interface Context {
  /** What to put before a field's name in a message. */
  readonly path: string;
  /** The type's attribute of the same name. */
  readonly base?: StoredAttribute;
  /** Fills in what the draft leaves out. */
  readonly kept?: Partial<StoredAttribute>;
}

/** Checks a draft and gives what to store: nothing, if it leaves everything to the type. */
export function storedAttribute(
  draft: AttributeDraft,
  { path, base, kept }: Context,
): StoredAttribute | undefined {
  const { name, inherited } = draft;
  const uuid = draft.attribute_uuid || draft.uuid || kept?.uuid;
  const datatype =
    base?.datatype ?? draft.datatype ?? kept?.datatype ?? impliedDatatype(draft, path);
  if (draft.datatype && draft.datatype !== datatype) {
    throw invalidField(`${path}datatype`, `must be ${datatype}, as "${name}" is in the type`);
  }
  const given = draft.value ?? kept?.value;
  const value = given === undefined ? undefined : readValue(datatype, given);
  if (given !== undefined && value === undefined)
    throw invalidField(`${path}value`, `of "${name}" must be ${EXPECTED[datatype]}`);
  const features = featuresIn(draft) ?? kept?.features ?? {};
  if (!base)
    return {
      name,
      uuid: uuid ?? randomUUID(),
      datatype,
      value: value ?? zeroOf(datatype),
      features,
    };

  // What a client has read as inherited, and sends back as it was, is no override.
  const overridden = Object.entries(features).filter(
    ([feature, on]) => !(inherited?.features.includes(feature) && base.features?.[feature] === on),
  );
  const overrides = {
    ...(uuid && uuid !== base.uuid && { uuid }),
    ...(value !== undefined && !(inherited?.value && value === base.value) && { value }),
    ...(overridden.length > 0 && { features: Object.fromEntries(overridden) }),
  };
  return Object.keys(overrides).length > 0 ? { name, ...overrides } : undefined;
}

/** Puts an attribute in the place of the one of that name, or takes that one away. */
export function withAttribute(item: Item, name: string, next: StoredAttribute | undefined): Item {
  const attributes = item.attributes.flatMap((stored) =>
    stored.name === name ? (next ?? []) : stored,
  );
  return {
    ...item,
    attributes: next && !named(item.attributes, name) ? [...attributes, next] : attributes,
  };
}

export function withValue(item: Item, name: string, value: string): Item {
  return withAttribute(item, name, { ...named(item.attributes, name), name, value });
}

/** Fits an instance to its changed type. Its overrides go with the attributes that the type lost. */
export function refit(item: Item, type: Item): Item {
  const attributes = item.attributes.flatMap(({ datatype, ...own }): StoredAttribute[] => {
    const base = named(type.attributes, own.name);
    if (!base?.datatype) return datatype ? [{ ...own, datatype }] : [];
    if (own.value === undefined) return [own];
    const value = readValue(base.datatype, own.value);
    if (value !== undefined) return [{ ...own, value }];
    throw new DomainError(
      'CONFLICT',
      `The value of "${own.name}" in the instance ${item.uuid} is not ${EXPECTED[base.datatype]}. Change it first.`,
    );
  });
  return { ...item, attributes };
}

function impliedDatatype({ name, value }: AttributeDraft, path: string): Datatype {
  if (typeof value === 'string') return 'STRING';
  throw invalidField(`${path}datatype`, `is required, since "${name}" is a new attribute`);
}

/** The engine's own files list the features that are on. */
function featuresIn({ features }: AttributeDraft): Features | undefined {
  return Array.isArray(features)
    ? Object.fromEntries(features.map((name) => [name, true]))
    : (features ?? undefined);
}
