/** The API counts shares from 0 to 1, and people in per cent. */
export const PERCENT_INPUT = { suffix: '%', min: 0, max: 100, decimalScale: 4 } as const;

export function toPercent(share: number): number {
  return Number((share * 100).toFixed(4));
}

export function toShare(percent: number | string): number {
  return Number((Number(percent) / 100).toFixed(6));
}
