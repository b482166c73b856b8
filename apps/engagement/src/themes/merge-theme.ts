import { isObject, type ThemeConfig } from '@playfield/contracts';

/** Merges as a JSON merge patch does: objects field by field, null removes, all else replaces. */
export function mergeTheme(base: ThemeConfig, overrides: ThemeConfig): ThemeConfig {
  const merged = new Map(Object.entries(base));
  for (const [field, value] of Object.entries(overrides)) {
    const under = merged.get(field);
    if (value === null) merged.delete(field);
    else
      merged.set(field, isObject(value) ? mergeTheme(isObject(under) ? under : {}, value) : value);
  }
  return Object.fromEntries(merged);
}
