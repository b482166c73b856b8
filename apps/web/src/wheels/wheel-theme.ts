/** A theme as the API holds it: any JSON, of which these parts are drawn. */
export type Theme = Readonly<Record<string, unknown>>;

export function valueAt(theme: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((part, key) => (part as Theme | null | undefined)?.[key], theme);
}

export function colorAt(theme: Theme, ...path: (string | number)[]): string | undefined {
  const value = valueAt(theme, ...path);
  return typeof value === 'string' && CSS.supports('color', value) ? value : undefined;
}

export function sizeAt(theme: Theme, most: number, ...path: string[]): number | undefined {
  const value = valueAt(theme, ...path);
  return typeof value === 'number' ? Math.min(Math.max(value, 0), most) : undefined;
}

/** Merges as the platform does, so that a preview shows what will be saved. Null removes. */
export function mergeTheme(base: Theme, overrides: Theme): Theme {
  const merged = Object.entries({ ...base, ...overrides }).flatMap(([key, value]) => {
    if (value === null) return [];
    const under = base[key];
    return [
      [key, isTheme(value) ? mergeTheme(isTheme(under) ? under : {}, value) : value] as const,
    ];
  });
  return Object.fromEntries(merged);
}

function isTheme(value: unknown): value is Theme {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
