import type { Theme } from '@playfield/themes';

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
