import { CatalogRegistry } from './catalog-registry';
import { resolve } from './resolver';

it('reads a level of dependencies in two queries, however many packages it has', async () => {
  // Package 1 needs 10 to 49, and each of those one more. All have two versions, and ^1 is asked.
  const needsOf = (id) =>
    id === 1 ? Array.from({ length: 40 }, (_, n) => 10 + n) : id < 50 ? [id + 100] : [];
  const query = jest.fn(async (sql, [ids]) =>
    ids.flatMap((id) =>
      sql.includes('FROM dependencies')
        ? needsOf(id % 1_000).map((content_id) => ({ revision_id: id, content_id, range: '^1' }))
        : [1, 2].map((n) => ({ id: n * 1_000 + id, content_id: id, version: `${n}.0.0` })),
    ),
  );
  const requires = [{ content_id: 1, range: '^1' }];
  const registry = new CatalogRegistry({ query }, { kind: 'system' }, requires, new Set());

  const releases = await resolve(requires, registry);

  expect(releases.map(({ version }) => version.major)).toEqual(Array(81).fill(1));
  expect(query).toHaveBeenCalledTimes(6);
});
