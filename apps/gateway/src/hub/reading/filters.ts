import {
  type ColumnType,
  columnType,
  type Condition,
  invalid,
  isObject,
} from '@playfield/contracts';
import { type Model, MODELS, type Relation } from '../model/models';
import { own, readValue } from '../model/values';

const MAX_CONDITIONS = 50;
const MAX_RELATIONS_CROSSED = 4;
const MAX_VALUES = 1_000;

/** A condition on a model's records, in which relations are still to be followed. */
export type Filter =
  | { readonly all: Filter[] }
  | { readonly any: Filter[] }
  | { readonly not: Filter }
  | { readonly relation: Relation; readonly has: Filter }
  | { readonly own: Condition };

export const EVERYTHING: Filter = { all: [] };

const SUFFIX = /^(.+?)(?:_(eq|ne|lte?|gte?|n?in|null|n?containss?))?$/s;

export interface FieldPath {
  readonly relations: Relation[];
  readonly column: string;
  readonly type: ColumnType;
}

/** Follows a name such as `authors.username`. One that ends at a relation means its id. */
export function fieldPath(start: Model, name: string): FieldPath {
  const relations: Relation[] = [];
  const steps = name.split('.');
  let model = start;
  for (let next; (next = own(model.relations, steps[0] ?? '')); steps.shift()) {
    relations.push(next);
    model = MODELS[next.target];
  }
  const column = own(model.fields, steps.length > 0 ? steps.join('.') : 'id');
  if (!column) {
    const known = Object.keys({ ...model.fields, ...model.relations }).join(', ');
    throw invalid(`There is no field "${name}" to filter or sort by. Choose from ${known}.`);
  }
  if (relations.length > MAX_RELATIONS_CROSSED)
    throw invalid(`"${name}" crosses more than ${MAX_RELATIONS_CROSSED} relations.`);
  return { relations, column, type: columnType(model.view, column) };
}

/** Reads Strapi's conditions: the keys of an object and the items of a list must all hold. */
export function readFilter(model: Model, where: unknown): Filter {
  let conditions = 0;

  function group(given: unknown): Filter {
    if (Array.isArray(given)) return { all: given.map(group) };
    if (!isObject(given)) throw invalid('A group of conditions must be an object or a list.');
    return { all: Object.entries(given).map(([key, value]) => entry(key, value)) };
  }

  function entry(key: string, value: unknown): Filter {
    const values: unknown[] = Array.isArray(value) ? value : [value];
    if (key === '_where') return group(value);
    if (key === '_or') return { any: values.map(group) };
    if (values.length > MAX_VALUES) throw invalid(`${key} takes at most ${MAX_VALUES} values.`);

    const [, name = '', operator = 'eq'] = SUFFIX.exec(key) ?? [];
    const isSet = ['eq', 'in', 'nin'].includes(operator);
    conditions += isSet ? 1 : values.length;
    if (conditions > MAX_CONDITIONS)
      throw invalid(`A filter can have at most ${MAX_CONDITIONS} conditions.`);
    if (key === '_q') return { any: values.map((text) => search(model, text)) };

    const path = fieldPath(model, name);
    if (!isSet) return { any: values.map((one) => comparison(path, key, operator, one)) };
    const among = values.map((one) => readValue(key, path.type, one));
    const test = { column: path.column, among };
    return across(path.relations, operator === 'nin' ? { not: test } : test);
  }

  return group(where);
}

function comparison(path: FieldPath, key: string, operator: string, given: unknown): Filter {
  const { relations, column, type } = path;
  if (operator === 'null') {
    const present = across(relations, { not: { missing: column } });
    return readValue(key, 'boolean', given) ? { not: present } : present;
  }
  if (operator.includes('contains')) {
    const is = operator.endsWith('ss') ? 'contains_exactly' : 'contains';
    const test = { column, is, value: readValue(key, 'text', given) } as const;
    return across(relations, operator.startsWith('n') ? { not: test } : test);
  }
  const value = readValue(key, type, given);
  if (operator === 'ne') return across(relations, { not: { column, among: [value] } });
  return across(relations, { column, is: operator as 'lt' | 'lte' | 'gt' | 'gte', value });
}

function search({ view, fields, searched }: Model, given: unknown): Filter {
  const value = String(readValue('_q', 'text', given)).trim();
  const any = searched.map((field): Condition => ({
    column: fields[field] ?? field,
    is: 'contains',
    value,
  }));
  if (/^\d{1,15}$/.test(value) && columnType(view, fields.id) === 'integer')
    any.push({ column: fields.id, among: [Number(value)] });
  return { own: { any } };
}

function across(relations: Relation[], test: Condition): Filter {
  return relations.reduceRight<Filter>((has, relation) => ({ relation, has }), { own: test });
}
