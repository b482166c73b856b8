import {
  BUILT_IN_MACROS,
  invalidField,
  NOTIFICATION_LIMITS,
  type NotificationDraft,
} from '@playfield/contracts';
import { macrosIn, valuesOf } from './macros';

/** What the JSON around an entry's four fields takes. */
const ENTRY_OVERHEAD_BYTES = 60;

export function checkNotification({ descriptions, variables, entries }: NotificationDraft): void {
  checkUnique(
    'descriptions',
    'language',
    descriptions.map(({ language }) => language),
  );
  checkUnique('variables', 'key', variables);

  for (const [index, { values }] of entries.entries()) {
    const missing = variables.find((key) => !Object.hasOwn(values, key));
    if (missing)
      throw invalidField(`entries.${index}`, `has no value for the variable "${missing}"`);
    const extra = Object.keys(values).find((key) => !variables.includes(key));
    if (extra !== undefined)
      throw invalidField(
        `entries.${index}`,
        `has a value for "${extra}", which is not in variables`,
      );
  }

  const known = [...BUILT_IN_MACROS, ...variables];
  const totals = totalBytes(entries);
  for (const [index, { description }] of descriptions.entries()) {
    const field = `descriptions.${index}.description`;
    const macros = macrosIn(description);
    const unknown = [...new Set(macros)].filter((name) => !known.includes(name));
    if (unknown.length > 0) {
      const names = unknown.map((name) => `{{${name}}}`).join(', ');
      throw invalidField(
        field,
        `has an unknown macro: ${names}. Correct it, or add it to variables`,
      );
    }
    const rendered = [...macros, 'image', 'login'].reduce(
      (sum, name) => sum + (totals.get(name) ?? 0),
      entries.length * (bytesOf(description) + ENTRY_OVERHEAD_BYTES),
    );
    if (rendered > NOTIFICATION_LIMITS.renderedBytes) {
      throw invalidField(
        field,
        `comes to over ${NOTIFICATION_LIMITS.renderedBytes} bytes for all entries. Split the notification`,
      );
    }
  }
}

/** Of each macro's values, over all entries. */
function totalBytes(entries: NotificationDraft['entries']): Map<string, number> {
  const totals = new Map<string, number>();
  for (const [name, value] of entries.flatMap((entry) => [...valuesOf(entry)]))
    totals.set(name, (totals.get(name) ?? 0) + bytesOf(value));
  return totals;
}

function bytesOf(text: string): number {
  return Buffer.byteLength(JSON.stringify(text));
}

function checkUnique(field: string, noun: string, names: string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw invalidField(field, `has the ${noun} "${repeated}" twice`);
}
