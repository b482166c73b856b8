import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, Platform } from '@playfield/launcher';
import { outputOf, runProgram } from './command';
import { cleanEnvironment, scratchFolder } from './scratch';

const TEMPLATE = 'TEST_DATA_TEMPLATE';

/** Making and migrating a database is half the cost of a start, so a run of tests does it once. */
export async function prepareMigratedDatabase(): Promise<string> {
  const folder = scratchFolder();
  const env = {
    ...cleanEnvironment(),
    PLAYFIELD_DATA: folder,
    PLAYFIELD_PORT: String(await freePort()),
    PLAYFIELD_COMPACT: 'on',
  };
  const platform = new Platform({ env, dist: join(process.cwd(), 'dist') });
  await platform.start().finally(() => platform.stop());
  return (process.env[TEMPLATE] = folder);
}

/** Does nothing where none was prepared, as in a benchmark. */
export async function copyMigratedDatabase(data: string): Promise<void> {
  const template = process.env[TEMPLATE];
  if (!template) return;
  cpSync(join(template, 'secrets.json'), join(data, 'secrets.json'));
  // Unlike Node's copy, this keeps the owner, who is not root even where the tests are.
  await outputOf(runProgram(['cp', '-pR', join(template, 'postgres'), data]));
}
