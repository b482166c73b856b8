import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fromCondaForge } from '../programs/conda-forge';
import { postgresPrograms } from './postgres-programs';

const { PATH } = process.env;
let home, bin, cache;

function put(name, script) {
  writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`);
  chmodSync(join(bin, name), 0o755);
}

function putPostgres(version) {
  for (const name of ['initdb', 'postgres']) put(name, `echo '${name} (PostgreSQL) ${version}'`);
}

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'playfield-programs-'));
  [bin, cache] = [join(home, 'bin'), join(home, 'cache')];
  mkdirSync(bin);
  process.env.PATH = [bin, PATH].join(delimiter);
  put('micromamba', `echo tried >> '${home}/tries'; echo 'no network' >&2; exit 1`);
});
afterEach(() => {
  process.env.PATH = PATH;
  rmSync(home, { recursive: true });
});

it("takes the machine's own Postgres 18", async () => {
  putPostgres('18.2 (Debian 18.2-1)');

  expect(await postgresPrograms(cache, undefined, () => {})).toMatch(
    /playfield-programs-\w+\/bin$/,
  );
});

it('passes over a Postgres that could not open the data, and needs no conda-forge', async () => {
  putPostgres('15.18');

  const folder = await postgresPrograms(cache, undefined, () => {});

  expect(String(execFileSync(join(folder, 'postgres'), ['--version']))).toContain('SQL) 18.');
});

it('says why conda-forge failed, and does not wait for it at every start', async () => {
  const said = [];

  for (let start = 0; start < 2; start++)
    expect(await fromCondaForge('postgresql=18', cache, (text) => said.push(text))).toBeUndefined();

  expect(said[1]).toContain('(micromamba: no network). Delete');
  expect(readFileSync(join(home, 'tries'), 'utf8')).toBe('tried\n');
});
