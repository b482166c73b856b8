import fc from 'fast-check';
import { relationship, uuid } from './sample-world';

const VALUES = {
  BOOL: fc.boolean().map(String),
  INT: fc.integer().map(String),
  BIG_INT: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(String),
  DOUBLE: fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  FLOAT: fc.float({ noNaN: true, noDefaultInfinity: true }).map(String),
  STRING: fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '')),
};

const names = fc.constantFrom('a', 'b', 'A', 'constructor', '__proto__', 'é/"\\', '名前', '1');
const features = fc.dictionary(
  fc.constantFrom('INPUT', 'SYNC_SERVER', 'CONFIGURABLE', 'toString'),
  fc.boolean(),
  { noNullPrototype: true },
);

const wholeAttributes = fc.uniqueArray(
  fc.constantFrom(...Object.keys(VALUES)).chain((datatype) =>
    fc.record({
      name: names,
      datatype: fc.constant(datatype),
      value: VALUES[datatype],
      features,
    }),
  ),
  { selector: ({ name }) => name, maxLength: 4 },
);

/** Overrides of values, of features or of both, some equal to the type's, and attributes of its own. */
function instanceAttributes(type) {
  const overrides = type.attributes.map(({ name, datatype, value }) =>
    fc.record(
      { name: fc.constant(name), value: fc.oneof(VALUES[datatype], fc.constant(value)), features },
      { requiredKeys: ['name'] },
    ),
  );
  return fc
    .tuple(fc.tuple(...overrides), wholeAttributes)
    .map(([given, own]) => [
      ...own.filter(({ name }) => !given.some((other) => other.name === name)),
      ...given,
    ]);
}

/** Any valid world. UUIDs repeat from kind to kind, which is allowed. */
export const anyWorld = fc.gen().map((draw) => {
  const upTo = (max, make) => Array.from({ length: draw(fc.nat, max) }, (_, n) => make(uuid(n)));
  const oneOf = (items) => items[draw(fc.nat, items.length - 1)];
  const attributes = () => draw(() => wholeAttributes);

  const entity_types = [uuid(99), ...upTo(2, (id) => id)].map((id) => ({
    entity_type_uuid: id,
    name: draw(() => names),
    attributes: attributes(),
  }));
  const relationship_types = upTo(3, (id) => ({
    relationship_type_uuid: id,
    name: draw(() => names),
    start_node_entity_type_uuid: oneOf(entity_types).entity_type_uuid,
    end_node_entity_type_uuid: oneOf(entity_types).entity_type_uuid,
    attributes: attributes(),
  }));
  const entity_instances = upTo(8, (id) => {
    const type = oneOf(entity_types);
    return {
      entity_instance_uuid: id,
      entity_type_uuid: type.entity_type_uuid,
      attributes: draw(instanceAttributes, type),
    };
  });
  const relationship_instances = upTo(relationship_types.length * 3, (id) => {
    const type = oneOf(relationship_types);
    const ends = [type.start_node_entity_type_uuid, type.end_node_entity_type_uuid].map((end) =>
      entity_instances.filter(({ entity_type_uuid }) => entity_type_uuid === end),
    );
    if (ends.some(({ length }) => length === 0)) return [];
    const [start, end] = ends.map((candidates) => oneOf(candidates).entity_instance_uuid);
    return {
      ...relationship(id, type.relationship_type_uuid, start, end),
      attributes: draw(instanceAttributes, type),
    };
  }).flat();
  return { relationship_instances, entity_instances, relationship_types, entity_types };
});
