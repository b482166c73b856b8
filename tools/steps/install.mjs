import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, unlessDone } from './stamp.mjs';

/** Installs the locked dependencies. This file uses none, so that it runs in a fresh clone. */
export async function install() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Playfield needs Node 20.19 or later, and this is ${process.versions.node}.`);
  }
  await unlessDone('node_modules/.installed', ['package-lock.json'], () => {
    console.log('Installing dependencies…');
    // Every native part ships prebuilt, so no package's install script has to run.
    const options = ['--include=dev', '--ignore-scripts', '--loglevel=error'];
    const installed = existsSync(join(root, 'node_modules/.package-lock.json'));
    const command = installed ? ['install', '--no-save'] : ['ci'];
    const succeeds = (stdio, ...more) =>
      spawnSync('npm', [...command, ...options, ...more], { cwd: root, stdio }).status === 0;
    // The cache is quicker, but may hold a list of versions from before the locked one came out.
    if (succeeds('ignore', '--prefer-offline') || succeeds('inherit')) return;
    fail('The dependencies could not be installed. Mend what npm reports above.');
  });
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
