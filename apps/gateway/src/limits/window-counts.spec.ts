import { WindowCounts } from './window-counts';

function served(counts, requests, now) {
  let passed = 0;
  try {
    for (; passed < requests; passed++) counts.count('caller', now);
  } catch (error) {
    expect(error.code).toBe('RATE_LIMITED');
  }
  return passed;
}

it('lets a caller in again when the minute is over, as Retry-After says', () => {
  const counts = new WindowCounts(10, 'A caller', async () => undefined);
  expect(served(counts, 20, 0)).toBe(10);
  expect(() => counts.count('caller', 15_000)).toThrow(
    expect.objectContaining({ details: { retry_after: 45 } }),
  );
  expect(served(counts, 20, 60_000)).toBe(10);
});

it('learns what other replicas served, with one addition for many requests', async () => {
  const addShared = jest.fn(async (_caller, amount) => ({ total: 60 + amount, msLeft: 20_000 }));
  const counts = new WindowCounts(100, 'A caller', addShared);
  served(counts, 30, 0);
  await counts.settle(0);

  expect(addShared.mock.calls).toEqual([['caller', 30]]);
  expect(served(counts, 100, 1_000)).toBe(10);
  expect(served(counts, 100, 20_000)).toBe(100);
});

it('forgets a caller whose minute is over', async () => {
  const counts = new WindowCounts(10, 'A caller', async () => undefined);
  served(counts, 1, 0);
  await counts.settle(59_000);
  expect(counts.tallies.size).toBe(1);
  await counts.settle(60_000);
  expect(counts.tallies.size).toBe(0);
});
