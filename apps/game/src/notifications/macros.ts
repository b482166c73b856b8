import type { NotificationDraft } from '@playfield/contracts';

type Entry = NotificationDraft['entries'][number];

const MACRO = /\{\{([^{}]*)\}\}/g;

export function macrosIn(text: string): string[] {
  return [...text.matchAll(MACRO)].map(([, name = '']) => name.trim());
}

export function valuesOf({ time_second, image, login, values }: Entry): Map<string, string> {
  return new Map(Object.entries({ ...values, time_second: String(time_second), image, login }));
}

/** One pass over the description, so that a value which looks like a macro stays text. */
export function fill(text: string, entry: Entry): string {
  const values = valuesOf(entry);
  return text.replace(MACRO, (macro, name: string) => values.get(name.trim()) ?? macro);
}
