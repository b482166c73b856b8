import { Totals } from './totals';

it('counts a small total each time, and a large one once for each set of rows', async () => {
  let count = 998;
  const totals = new Totals({ query: async () => [{ count: count++ }] });
  const seen = [];
  for (const owner of ['a', 'a', 'a', 'a', 'b']) seen.push(await totals.of('games', [owner]));
  expect(seen).toEqual([998, 999, 1_000, 1_000, 1_001]);
});
