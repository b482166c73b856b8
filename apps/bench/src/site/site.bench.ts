import { join } from 'node:path';
import {
  outputOf,
  removeScratch,
  runPlayfield,
  scratchFolder,
  type Site,
  sqlAs,
} from '@playfield/testing';
import type { Bench } from '../bench';

const SIZES = [5_000, 50_000] as const;

/** Times `playfield archive www` from its start to its end, for an archive and one ten times as large. */
export async function siteSuite(bench: Bench): Promise<void> {
  const platform = await bench.platform('compact');
  const scratch = scratchFolder();
  bench.afterwards(() => Promise.resolve(removeScratch(scratch)));
  const build = async (folder: string): Promise<[number, string]> => {
    const start = performance.now();
    const said = await outputOf(
      runPlayfield(['archive', 'www', join(scratch, folder), '--url', platform.url]),
    );
    return [(performance.now() - start) / 1000, /([\d,]+) files? written/.exec(said)?.[1] ?? '?'];
  };

  console.log(
    '\n| Records | First run | Files written | Second run | Files written |\n| --- | --- | --- | --- | --- |',
  );
  const seconds: number[] = [];
  for (const [index, size] of SIZES.entries()) {
    await seed(platform, (SIZES[index - 1] ?? 0) + 1, size);
    const runs = [await build(String(size)), await build(String(size))];
    seconds.push(runs[0]?.[0] ?? NaN);
    const cells = runs.flatMap(([time, written]) => [`${time.toFixed(1)} s`, written]);
    console.log(`| ${[size.toLocaleString('en'), ...cells].join(' | ')} |`);
  }
  const [small = NaN, large = NaN] = seconds;
  console.log(`\nTen times the records cost ${(large / small).toFixed(1)} times as much.`);
}

/** Through SQL, since the API would take minutes. Each has a mirror, a picture and three files. */
async function seed(platform: Site, first: number, last: number): Promise<void> {
  await sqlAs(
    platform,
    'catalog',
    `WITH made AS (
       SELECT n, md5(n::text) || '00000000' AS hash, 'author-' || n / 8 AS author,
         initcap(translate(left(md5(n::text), 10), '0123456789', 'hklmnoprst')) AS name,
         'Game ' || n % 4 AS game, (ARRAY['MAP', 'MAP', 'MAP', 'SKIN', 'MUTATOR'])[1 + n % 5] AS type,
         CASE WHEN n % 5 < 3 THEN 'Gametype ' || n % 7 END AS gametype
       FROM generate_series($1::integer, $2) n
     ), listed AS (
       INSERT INTO contents (id, name, user_id, published) SELECT n, name, gen_random_uuid(), true FROM made
     )
     INSERT INTO archive_entries (content_id, hash, type, path, record, also_types, game, name,
       sort_name, letter, gametype, author, author_slug, release_date, bytes)
     SELECT n, hash, type, 'content/' || hash || '.yml',
       json_build_object(
         'hash', hash, 'name', name, 'description', repeat(name || ' ', 20), 'fileSize', 1000000,
         'downloads', json_build_array(json_build_object('url', 'https://example.com/' || hash)),
         'attachments', json_build_array(
           json_build_object('type', 'IMAGE', 'name', name, 'url', 'https://example.com/' || hash || '.png')),
         'files', ARRAY(
           SELECT json_build_object('name', name || part, 'fileSize', 300000, 'hash', hash)
           FROM generate_series(1, 3) part)),
       '{}', game, name, lower(name), left(name, 1), gametype, author, author, '2001-05', 1000000
     FROM made`,
    [first, last],
  );
  await sqlAs(platform, 'catalog', 'ANALYZE contents, archive_entries');
}
