/** A wheel's theme, or what overrides it: any JSON object. */
export type Theme = Readonly<Record<string, unknown>>;

/** Merges as a JSON merge patch does: objects field by field, null removes, all else replaces. */
export function mergeTheme(base: Theme, overrides: Theme): Theme {
  const merged = new Map(Object.entries(base));
  for (const [field, value] of Object.entries(overrides)) {
    const under = merged.get(field);
    if (value === null) merged.delete(field);
    else merged.set(field, isTheme(value) ? mergeTheme(isTheme(under) ? under : {}, value) : value);
  }
  return Object.fromEntries(merged);
}

function isTheme(value: unknown): value is Theme {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
