import { createCipheriv } from 'node:crypto';
import { draw } from './draw';

const SPINS = 60_000;
/** The chi-square that fair draws pass once in a thousand, by degrees of freedom. */
const CRITICAL = { 2: 13.816, 4: 18.467 };

/** A cryptographic stream that is the same for the same seed. */
function seeded(seed) {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16));
  return (size) => cipher.update(Buffer.alloc(size));
}

function chiSquare(drawn, expected) {
  const [source, counts] = [seeded(8), drawn.map(() => 0)];
  for (let spin = 0; spin < SPINS; spin++) counts[draw(drawn, source)]++;
  const total = expected.reduce((sum, weight) => sum + weight);
  return expected
    .map((weight) => (SPINS * weight) / total)
    .reduce((sum, count, index) => sum + (counts[index] - count) ** 2 / count, 0);
}

it.each([[[3, 5, 2]], [[0.001, 0.25, 0.049, 0.5, 0.2]]])(
  'lands on %j as often as the weights say',
  (weights) => {
    expect(chiSquare(weights, weights)).toBeLessThan(CRITICAL[weights.length - 1]);
  },
);

it('would be found out if one weight were off by a twentieth', () => {
  expect(chiSquare([3.15, 5, 2], [3, 5, 2])).toBeGreaterThan(CRITICAL[2]);
});

it('never lands on a weight of 0, even at the ends of the range', () => {
  expect(
    [0x00, 0xff].map((byte) => draw([0, 1, 0, 1, 0], (size) => Buffer.alloc(size, byte))),
  ).toEqual([1, 3]);
});
