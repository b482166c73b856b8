import { required } from '@playfield/service';
import { newGuests } from '@playfield/testing';
import type { Bench, Suite } from '../bench';
import { compare, type Target } from '../load/compare';
import { Report } from '../load/report';
import { commonRank, seedCatalog, wordOf } from './seed-catalog';

const SIZES = [20_000, 200_000];
const AUTHORS = 50;
const CONNECTIONS = 8;

const word = (): string => wordOf(commonRank());

function withTypo(text: string): string {
  return text.slice(0, 2) + text.charAt(3) + text.charAt(2) + text.slice(4);
}

const QUERIES: Readonly<Record<string, () => string>> = {
  Newest: () => 'sort=newest',
  'A type, by rating': () => 'type=map&sort=rating',
  'A tag, by downloads': () => `tags=tag-${Math.floor(200 ** Math.random())}&sort=downloads`,
  'Search one word': () => `q=${word()}`,
  'Search two words': () => `q=${word()}+${word()}`,
  'Search with a typo': () => `q=${withTypo(word())}`,
  'Search, by rating': () => `q=${word()}&sort=rating`,
};

/** The same pages of a catalog ten times as large. The ratio is how much more they cost there. */
export const catalogSuite: Suite = async (bench) => {
  const { options } = bench;
  const catalogs: Target[] = [];
  for (const size of SIZES) catalogs.push(await catalogOf(bench, size));
  const [small = '', large = ''] = catalogs.map(({ name }) => name);

  const report = new Report(
    `By contents, ${CONNECTIONS} at a time`,
    [small, large],
    [[small, large]],
  );
  for (const [name, query] of Object.entries(QUERIES)) {
    if (options.only && !options.only.test(name)) continue;
    const start = () => () => ({ method: 'GET', path: `/v1/contents?${query()}` });
    report.add(name, await compare(catalogs, { name, start }, CONNECTIONS, options));
  }
  report.finish();
};

/** It is read by a signed-in user, for whom the rule of visibility has the most to do. */
async function catalogOf(bench: Bench, size: number): Promise<Target> {
  const site = await bench.platform('compact');
  const [reader, ...authors] = await newGuests(site, 1 + AUTHORS);
  await seedCatalog(
    required(site.settings, 'catalogDatabaseUrl'),
    size,
    authors.map(({ id }) => id),
  );
  return {
    name: size.toLocaleString('en'),
    url: site.url,
    headers: { authorization: `Bearer ${reader?.token}` },
  };
}
