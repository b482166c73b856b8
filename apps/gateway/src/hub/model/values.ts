import { type ColumnType, invalid, type Scalar } from '@playfield/contracts';
import { z } from 'zod';

const TRUTHS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** What each type takes, and a reader that gives nothing for text that is no such value. */
const READERS: Readonly<Record<ColumnType, [string, (text: string) => Scalar | undefined]>> = {
  text: ['text', (text) => text],
  integer: ['a whole number', (text) => (/^-?\d{1,15}$/.test(text) ? Number(text) : undefined)],
  float: [
    'a number',
    (text) => (text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined),
  ],
  boolean: ['true or false', (text) => TRUTHS.get(text.toLowerCase())],
  uuid: ['a UUID', (text) => z.uuid().safeParse(text).data],
  time: ['a date such as 2026-01-31 or 2026-01-31T12:00:00Z', readTime],
};

export function readValue(name: string, type: ColumnType, given: unknown): Scalar {
  const [expected, read] = READERS[type];
  const value = isScalar(given) ? read(String(given)) : undefined;
  if (value === undefined) throw invalid(`${name} takes ${expected}.`);
  return value;
}

/** Looks up a name that a user gave, which may well be `constructor`. */
export function own<Value>(
  table: Readonly<Record<string, Value>>,
  name: string,
): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function isScalar(value: unknown): value is Scalar {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

/** A time without a zone is UTC. A `+` that was not escaped in the URL arrives as a space. */
function readTime(text: string): string | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^([1-8]\d{3}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[-+ ]\d\d:?\d\d)?)?$/.exec(text) ?? [];
  if (!z.iso.date().safeParse(day).success) return undefined;
  const date = new Date(`${day}T${time}${zone.replace(' ', '+')}`);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}
