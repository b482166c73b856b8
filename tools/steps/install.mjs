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
    const options = ['--include=dev', '--ignore-scripts', '--loglevel=error', '--prefer-offline'];
    const installed = existsSync(join(root, 'node_modules/.package-lock.json'));
    const command = installed ? ['install', '--no-save'] : ['ci'];
    const { status } = spawnSync('npm', [...command, ...options], { cwd: root, stdio: 'inherit' });
    if (status !== 0) fail('The dependencies could not be installed. Mend what npm reports above.');
  });
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
