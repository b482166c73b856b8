import { type GameEvent, invalidField, isObject } from '@playfield/contracts';
import { asDecimal, valueAt } from './attributes';

const MAX_DEPTH = 8;

export type Filter = (event: GameEvent) => boolean;
type Test = (value: unknown) => boolean;
/** `at` is where the operand stands in the request, for the message if it is wrong. */
type Operator = (operand: unknown, at: string) => Test;

const OPERATORS = new Map<string, Operator>([
  ['$eq', equals],
  ['$ne', negated(equals)],
  ['$gt', ordered((order) => order > 0)],
  ['$gte', ordered((order) => order >= 0)],
  ['$lt', ordered((order) => order < 0)],
  ['$lte', ordered((order) => order <= 0)],
  ['$in', among],
  ['$nin', negated(among)],
  ['$contains', contains],
  ['$exists', exists],
]);

/** Turns a filter into a function, or fails with what is wrong in it. A filter is only ever data. */
export function compileFilter(filter: unknown, at: string, depth: number = 0): Filter {
  if (filter === null && depth === 0) return () => true;
  if (!isObject(filter)) throw invalidField(at, 'must be an object');
  if (depth > MAX_DEPTH) throw invalidField(at, `nests more than ${MAX_DEPTH} deep`);

  const parts = Object.entries(filter).map(([key, operand]): Filter => {
    const here = `${at}.${key}`;
    if (key === '$not') {
      const inner = compileFilter(operand, here, depth + 1);
      return (event) => !inner(event);
    }
    if (key === '$and' || key === '$or') {
      const inner = list(operand, here).map((item, n) =>
        compileFilter(item, `${here}.${n}`, depth + 1),
      );
      return (event) => inner[key === '$and' ? 'every' : 'some']((part) => part(event));
    }
    if (key.startsWith('$')) throw invalidField(here, 'must be an attribute, $and, $or or $not');
    const test = condition(operand, here);
    return (event) => test(valueAt(event, key));
  });
  return (event) => parts.every((part) => part(event));
}

function condition(operand: unknown, at: string): Test {
  if (!isObject(operand)) return equals(operand, at);
  const tests = Object.entries(operand).map(([name, inner]) => {
    const operator = OPERATORS.get(name);
    if (!operator)
      throw invalidField(`${at}.${name}`, `must be one of ${[...OPERATORS.keys()].join(', ')}`);
    return operator(inner, `${at}.${name}`);
  });
  if (tests.length === 0) throw invalidField(at, 'must hold a condition');
  return (value) => tests.every((test) => test(value));
}

function equals(operand: unknown, at: string): Test {
  if (typeof operand === 'number') return (value) => asDecimal(value)?.eq(operand) ?? false;
  if (typeof operand === 'object' && operand !== null)
    throw invalidField(at, 'must be text, a number, true, false or null. For a list, use $in');
  return (value) => (value ?? null) === operand;
}

function ordered(accepts: (order: number) => boolean): Operator {
  return (operand, at) => {
    if (typeof operand === 'string') {
      return (value) =>
        typeof value === 'string' && accepts(Number(value > operand) - Number(value < operand));
    }
    if (typeof operand !== 'number') throw invalidField(at, 'must be a number or text');
    return (value) => accepts(asDecimal(value)?.cmp(operand) ?? NaN);
  };
}

function among(operand: unknown, at: string): Test {
  const tests = list(operand, at).map((item, n) => equals(item, `${at}.${n}`));
  return (value) => tests.some((test) => test(value));
}

function contains(operand: unknown, at: string): Test {
  const isIt = equals(operand, at);
  return (value) =>
    Array.isArray(value)
      ? value.some(isIt)
      : typeof value === 'string' && typeof operand === 'string' && value.includes(operand);
}

function exists(operand: unknown, at: string): Test {
  if (typeof operand !== 'boolean') throw invalidField(at, 'must be true or false');
  return (value) => (value !== undefined) === operand;
}

function negated(operator: Operator): Operator {
  return (operand, at) => {
    const test = operator(operand, at);
    return (value) => !test(value);
  };
}

function list(operand: unknown, at: string): unknown[] {
  if (Array.isArray(operand)) return operand;
  throw invalidField(at, 'must be a list');
}
