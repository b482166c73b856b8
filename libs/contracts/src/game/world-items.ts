import { z } from 'zod';
import { line, nothing } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { WORLD_DEADLINE_MS, WORLD_LIMITS, worldAddress } from './worlds';

/** The four kinds of item, named as in an export. Each refers only to kinds before it. */
export const itemKind = z.enum([
  'entity_types',
  'relationship_types',
  'entity_instances',
  'relationship_instances',
]);
export type ItemKind = z.output<typeof itemKind>;

export const itemUuid = z.guid({ error: 'must be a UUID' }).toLowerCase();

export const datatype = z.enum(['BOOL', 'INT', 'BIG_INT', 'DOUBLE', 'FLOAT', 'STRING']);
export type Datatype = z.output<typeof datatype>;

export const attributeName = line(255).refine(
  (name) => !/^\.\.?$/.test(name),
  'must not be . or ..',
);

const featureName = z.string().regex(/^[A-Za-z][\w.-]{0,63}$/);
const features = z.record(z.string(), z.boolean());
export type Features = z.output<typeof features>;

const inherited = z
  .object({ value: z.boolean(), features: z.array(z.string()) })
  .describe("What comes from the instance's type. Sent back unchanged, it stays inherited");

export const attribute = z
  .object({
    attribute_uuid: z.string(),
    uuid: z.string().describe('The same as `attribute_uuid`'),
    name: z.string(),
    datatype,
    value: z.string(),
    features,
    inherited: inherited.optional(),
  })
  .meta({ id: 'Attribute' });
export type Attribute = z.output<typeof attribute>;

/** Generated clients send an empty string for a UUID that they leave to the server. */
const newUuid = z.union([itemUuid, z.literal('')], { error: 'must be a UUID' }).nullish();

export const attributeDraft = z.object({
  attribute_uuid: newUuid,
  uuid: newUuid,
  name: attributeName,
  datatype: z
    .string()
    .trim()
    .toUpperCase()
    .pipe(datatype)
    .optional()
    .describe(datatype.options.join(', ')),
  value: z.union([z.string(), z.number(), z.boolean()], { error: 'must be a string' }).nullish(),
  features: z
    .union([z.record(featureName, z.boolean()), z.array(featureName)], {
      error: 'must map names, such as SYNC_SERVER, to true or false',
    })
    .refine(
      (given) => Object.keys(given).length <= WORLD_LIMITS.features,
      `must have at most ${WORLD_LIMITS.features} items`,
    )
    .nullish(),
  inherited: inherited.optional(),
});
export type AttributeDraft = z.output<typeof attributeDraft>;

const attributes = z.array(attribute);
const drafted = {
  attributes: z
    .array(attributeDraft)
    .max(2 * WORLD_LIMITS.attributes)
    .default([]),
};

const entityType = { name: line(255) };
const relationshipType = {
  name: line(255),
  start_node_entity_type_uuid: itemUuid,
  end_node_entity_type_uuid: itemUuid,
};
const entityInstance = { entity_type_uuid: itemUuid };
const relationshipInstance = {
  relationship_type_uuid: itemUuid,
  start_node_entity_instance_uuid: itemUuid,
  end_node_entity_instance_uuid: itemUuid,
};

export const ITEM_DRAFTS = {
  entity_types: z.object({ entity_type_uuid: newUuid, ...entityType, ...drafted }),
  relationship_types: z.object({
    relationship_type_uuid: newUuid,
    ...relationshipType,
    ...drafted,
  }),
  entity_instances: z.object({ entity_instance_uuid: newUuid, ...entityInstance, ...drafted }),
  relationship_instances: z.object({
    relationship_instance_uuid: newUuid,
    ...relationshipInstance,
    ...drafted,
  }),
};

export const ITEMS = {
  entity_types: z
    .object({ entity_type_uuid: itemUuid, ...entityType, attributes })
    .meta({ id: 'EntityType' }),
  relationship_types: z
    .object({ relationship_type_uuid: itemUuid, ...relationshipType, attributes })
    .meta({ id: 'RelationshipType' }),
  entity_instances: z
    .object({ entity_instance_uuid: itemUuid, ...entityInstance, attributes })
    .meta({ id: 'EntityInstance' }),
  relationship_instances: z
    .object({ relationship_instance_uuid: itemUuid, ...relationshipInstance, attributes })
    .meta({ id: 'RelationshipInstance' }),
};

const worldItem = z.union(Object.values(ITEMS));
export type WorldItem = z.output<typeof worldItem>;

/** Whatever a filter names must exist. */
export const itemFilter = z.object({
  type_uuid: itemUuid.optional().describe('Only instances of this type'),
  start_uuid: itemUuid.optional().describe('Only relationships that start here'),
  end_uuid: itemUuid.optional().describe('Only relationships that end here'),
  node_uuid: itemUuid.optional().describe('Only relationships that start or end here'),
});
export type ItemFilter = z.output<typeof itemFilter>;

const collection = worldAddress.extend({ kind: itemKind });
const address = collection.extend({ uuid: itemUuid });
const attributeAddress = address.extend({
  kind: itemKind.extract(['entity_types', 'entity_instances']),
  name: attributeName,
});

export const listWorldItems = operation('game.listWorldItems', {
  summary: "List a world's items of one kind, by UUID",
  input: collection.extend({
    ...itemFilter.shape,
    limit: z.int().min(1).max(1_000),
    cursor: pageRequest.shape.cursor,
  }),
  output: page(worldItem),
  errors: ['NOT_FOUND'],
  deadlineMs: 30_000,
});

export const getWorldItem = operation('game.getWorldItem', {
  summary: 'Read a type, or an instance with all that it inherits',
  input: address,
  output: worldItem,
  errors: ['NOT_FOUND'],
});

export const saveWorldItem = operation('game.saveWorldItem', {
  summary: 'Create an item or, given a `uuid` that exists, replace it',
  input: collection.extend({ uuid: itemUuid.optional(), item: z.unknown() }),
  output: worldItem,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: WORLD_DEADLINE_MS,
});

export const deleteWorldItems = operation('game.deleteWorldItems', {
  summary: 'Delete an item, or all of a kind that pass a filter, with whatever hangs on them',
  input: collection.extend({ ...itemFilter.shape, uuid: itemUuid.optional() }),
  output: z.object({ deleted: z.int() }),
  errors: ['NOT_FOUND'],
  deadlineMs: WORLD_DEADLINE_MS,
});

export const setWorldAttribute = operation('game.setWorldAttribute', {
  summary: 'Create an attribute, or change the given parts of it',
  input: attributeAddress.extend({ attribute: z.unknown() }),
  output: worldItem,
  errors: ['NOT_FOUND', 'CONFLICT'],
  deadlineMs: WORLD_DEADLINE_MS,
});

export const deleteWorldAttribute = operation('game.deleteWorldAttribute', {
  summary: "Delete an attribute; an instance then has its type's again",
  input: attributeAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
  deadlineMs: WORLD_DEADLINE_MS,
});
