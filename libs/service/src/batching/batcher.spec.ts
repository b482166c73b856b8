import { Batcher } from './batcher';

it('puts what arrives during a batch into the next, and fails only what failed', async () => {
  const batches = [];
  let late;
  const batcher = new Batcher(async (items) => {
    if (batches.push(items) === 1) late = Promise.allSettled([3, -4].map((n) => batcher.add(n)));
    return items.map((item) => (item < 0 ? new Error('negative') : item * 2));
  });

  expect(await Promise.all([1, 2].map((item) => batcher.add(item)))).toEqual([2, 4]);

  expect(await late).toMatchObject([{ value: 6 }, { reason: { message: 'negative' } }]);
  expect(batches).toEqual([
    [1, 2],
    [3, -4],
  ]);
});

it('goes on after a batch fails, and lets no lane wait for another', async () => {
  const batcher = new Batcher(async (items) => {
    if (items.includes('stuck')) await new Promise(() => undefined);
    if (items.includes('broken')) throw new Error('broken');
    return items;
  });
  void batcher.add('stuck', 'other lane');

  await expect(batcher.add('broken')).rejects.toThrow('broken');
  expect(await batcher.add('fine')).toBe('fine');
});
