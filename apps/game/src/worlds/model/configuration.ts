import {
  type Attribute,
  type ConfigValues,
  DomainError,
  type VariableValue,
} from '@playfield/contracts';
import { attributesOf, named, withValue } from './attributes';
import { EXPECTED, readValue } from './datatypes';
import type { Item } from './item';

/** Sets `CONFIGURABLE` attributes from a game's variables: `<type>.<attribute>`, or else `<attribute>`. */
export class Configuration {
  private readonly variables: ReadonlyMap<string, VariableValue>;
  private readonly types = new WeakMap<Item, Item>();

  constructor(values: ConfigValues) {
    this.variables = new Map(Object.entries(values));
  }

  /** `type` is as it was before it was configured itself. */
  apply(item: Item, type?: Item): Item {
    if (this.variables.size === 0) return item;
    const inherited = attributesOf(item, type && this.typeOf(type));
    return attributesOf(item, type).reduce((result, attribute) => {
      // An instance that turns the feature off keeps the default that its type had.
      const value = this.valueFor(attribute, type ?? item) ?? attribute.value;
      return value === named(inherited, attribute.name)?.value
        ? result
        : withValue(result, attribute.name, value);
    }, item);
  }

  typeOf(type: Item): Item {
    const configured = this.types.get(type) ?? this.apply(type);
    this.types.set(type, configured);
    return configured;
  }

  private valueFor({ name, datatype, features }: Attribute, type: Item): string | undefined {
    const key = [`${type.name}.${name}`, name].find((candidate) => this.variables.has(candidate));
    if (!features['CONFIGURABLE'] || !key) return undefined;
    const given = this.variables.get(key);
    const isScalar =
      typeof given === 'string' || (typeof given === 'number' && datatype !== 'STRING');
    const value = readValue(datatype, isScalar ? given : JSON.stringify(given));
    if (value !== undefined) return value;
    throw new DomainError(
      'CONFLICT',
      `The variable "${key}" cannot set "${name}" of "${type.name}", which is ${EXPECTED[datatype]}.`,
    );
  }
}
