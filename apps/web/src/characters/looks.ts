import type { Schema } from '@playfield/sdk';

export type Character = Schema<'Character'>;
export type Property = Character['properties'][number];

/** The colour properties that the editor offers and the figure shows, each with its swatches. */
export const LOOKS = {
  skin: ['#ffdbb4', '#edb98a', '#c68642', '#8d5524', '#5c3a21', '#9be3c3'],
  hair: ['#3b2a20', '#16131f', '#b5562b', '#f2c94c', '#e8e6f0', '#ff6ec7'],
  shirt: ['#6236f0', '#0b7a75', '#e94f4f', '#ffb627', '#1c5fd6', '#f5f0ff'],
  trousers: ['#2a2640', '#3f5873', '#1c5fd6', '#2f7d3b', '#7a4b2a', '#c2255c'],
};

export type Looks = Record<keyof typeof LOOKS, string>;

export function isLook({ property, value_type }: Property): boolean {
  return value_type === 'color' && Object.hasOwn(LOOKS, property);
}

export function looksOf(properties: readonly Property[]): Looks {
  const own = (name: string): unknown =>
    properties.find((it) => isLook(it) && it.property === name)?.value;
  return Object.fromEntries(
    Object.entries(LOOKS).map(([name, [first]]) => [name, own(name) ?? first]),
  ) as Looks;
}
