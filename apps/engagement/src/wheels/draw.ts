import { randomBytes } from 'node:crypto';

const RANDOM_BYTES = 6;

/** Picks an index, each as often as its share of the weights. */
export function draw(
  weights: readonly number[],
  source: (size: number) => Buffer = randomBytes,
): number {
  const fraction = source(RANDOM_BYTES).readUIntBE(0, RANDOM_BYTES) / 256 ** RANDOM_BYTES;
  const point = fraction * weights.reduce((sum, weight) => sum + weight, 0);
  let end = 0;
  const index = weights.findIndex((weight) => point < (end += weight));
  // With the tiniest weights, rounding can put the point on the very end.
  return index >= 0 ? index : weights.findLastIndex((weight) => weight > 0);
}
