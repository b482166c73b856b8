import { type Datatype, DomainError, type Features, type ItemKind } from '@playfield/contracts';

/**
 * An attribute as it is stored. A type's, and one that only an instance has, is whole. Where an
 * instance overrides its type's, only what it overrides is there, and never a datatype.
 */
export interface StoredAttribute {
  readonly name: string;
  readonly uuid?: string;
  readonly datatype?: Datatype;
  readonly value?: string;
  readonly features?: Features;
}

/** A type or an instance, of an entity or a relationship. */
export interface Item {
  readonly kind: ItemKind;
  readonly uuid: string;
  readonly name: string | null;
  readonly type_uuid: string | null;
  readonly start_uuid: string | null;
  readonly end_uuid: string | null;
  readonly attributes: readonly StoredAttribute[];
}

type Column = Exclude<keyof Item, 'kind' | 'attributes'>;

interface Kind {
  readonly noun: string;
  /** The columns that it uses, by their names in the API. */
  readonly fields: Readonly<Partial<Record<Column, string>>> & { readonly uuid: string };
  readonly typeKind?: ItemKind;
  readonly instanceKind?: ItemKind;
  readonly nodeKind?: ItemKind;
}

export const KINDS: Readonly<Record<ItemKind, Kind>> = {
  entity_types: {
    noun: 'entity type',
    fields: { uuid: 'entity_type_uuid', name: 'name' },
    instanceKind: 'entity_instances',
  },
  relationship_types: {
    noun: 'relationship type',
    fields: {
      uuid: 'relationship_type_uuid',
      name: 'name',
      start_uuid: 'start_node_entity_type_uuid',
      end_uuid: 'end_node_entity_type_uuid',
    },
    instanceKind: 'relationship_instances',
    nodeKind: 'entity_types',
  },
  entity_instances: {
    noun: 'entity instance',
    fields: { uuid: 'entity_instance_uuid', type_uuid: 'entity_type_uuid' },
    typeKind: 'entity_types',
  },
  relationship_instances: {
    noun: 'relationship instance',
    fields: {
      uuid: 'relationship_instance_uuid',
      type_uuid: 'relationship_type_uuid',
      start_uuid: 'start_node_entity_instance_uuid',
      end_uuid: 'end_node_entity_instance_uuid',
    },
    typeKind: 'relationship_types',
    nodeKind: 'entity_instances',
  },
};

export function noItem(kind: ItemKind, uuid: string): DomainError {
  return new DomainError('NOT_FOUND', `The world has no ${KINDS[kind].noun} ${uuid}.`);
}
