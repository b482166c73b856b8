import fc from 'fast-check';
import { satisfies, SemVer } from 'semver';
import { resolve } from './resolver';

const needs = (ranges) =>
  Object.entries(ranges).map(([id, range]) => ({ content_id: Number(id), range }));

/** A world gives each content's versions, the newest first, with the ranges that they need. */
async function solve(world, requires) {
  const releases = await resolve(needs(requires), {
    releasesOf: async (content_id) =>
      Object.keys(world[content_id] ?? {}).map((version, id) => ({
        id,
        content_id,
        name: `P${content_id}`,
        version: new SemVer(version),
      })),
    dependenciesOf: async ({ content_id, version }) => needs(world[content_id][version.version]),
  });
  return releases.map(({ content_id, version }) => [content_id, version.version]);
}

const versions = (count, needsOf) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`${count - n}.0.0`, needsOf(count - n)]),
  );

it('names a cycle', async () => {
  await expect(
    solve({ 1: { '1.0.0': { 2: '*' } }, 2: { '1.0.0': { 1: '*' } } }, { 1: '*' }),
  ).rejects.toThrow('cycle: "P2" (2) 1.0.0 → "P1" (1) 1.0.0 → "P2" (2) 1.0.0.');
});

it('names the piece that is really missing, not a clash that an older version avoids', async () => {
  const world = {
    1: { '2.0.0': {}, '1.0.0': { 3: '^5' } },
    2: { '1.0.0': { 1: '^1' } },
    3: { '4.0.0': {} },
  };

  await expect(solve(world, { 1: '*', 2: '*' })).rejects.toThrow(
    '"P1" (1) 1.0.0 needs ^5 of "P3" (3), which has no such version. It has 4.0.0.',
  );
});

it('takes a pre-release only for a range that names one', async () => {
  const world = { 1: { '2.0.0-beta.1': {}, '1.0.0': {} } };

  expect(await solve(world, { 1: '*' })).toEqual([[1, '1.0.0']]);
  expect(await solve(world, { 1: '^2.0.0-beta' })).toEqual([[1, '2.0.0-beta.1']]);
});

it('jumps over choices that have no part in a conflict', async () => {
  const world = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [n + 1, versions(10, () => ({}))]),
  );
  world[31] = { '1.0.0': { 1: '^1' } };

  const chosen = await solve(world, Object.fromEntries(Object.keys(world).map((id) => [id, '*'])));

  expect(chosen.slice(0, 2)).toEqual([
    [1, '1.0.0'],
    [2, '10.0.0'],
  ]);
});

it('gives up on a puzzle that would take for ever', async () => {
  // Twelve contents, of which no two can use the same one of eleven others.
  const world = {};
  for (let id = 1; id <= 12; id++) world[id] = versions(11, (slot) => ({ [100 + slot]: `${id}` }));
  const requires = Object.fromEntries(Object.keys(world).map((id) => [id, '*']));
  for (let slot = 1; slot <= 11; slot++) world[100 + slot] = versions(12, () => ({}));

  await expect(solve(world, requires)).rejects.toThrow(
    /10000 tries.*first obstacle: No version of/,
  );
});

it('finds a set whenever trying every combination does, with each part after what it needs', async () => {
  const range = fc.constantFrom('*', '1', '2', '3', '>=2', '<3');
  const ranges = fc.dictionary(fc.constantFrom('1', '2', '3', '4'), range, { maxKeys: 2 });
  const content = fc.record({ '3.0.0': ranges, '2.0.0': ranges, '1.0.0': ranges });
  const meets = (chosen, wanted) =>
    needs(wanted).every((need) => satisfies(chosen.get(need.content_id), need.range));

  function isSolvable(world, requires, chosen = new Map()) {
    if (meets(chosen, requires)) return true;
    return [1, 2, 3, 4].some(
      (id) =>
        !chosen.has(id) &&
        Object.entries(world[id]).some(
          ([version, wanted]) =>
            meets(chosen, wanted) && isSolvable(world, requires, new Map(chosen).set(id, version)),
        ),
    );
  }

  await fc.assert(
    fc.asyncProperty(
      fc.record({ 1: content, 2: content, 3: content, 4: content }),
      ranges,
      async (world, requires) => {
        const order = await solve(world, requires).catch(() => undefined);

        expect(order !== undefined).toBe(isSolvable(world, requires));
        order?.forEach(([id, version], place) =>
          expect(meets(new Map(order.slice(0, place)), world[id][version])).toBe(true),
        );
        if (order) expect(meets(new Map(order), requires)).toBe(true);
      },
    ),
    { seed: 5, numRuns: 500 },
  );
});
