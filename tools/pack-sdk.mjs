// Builds libs/sdk/dist, for "npm pack ./libs/sdk".
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { install } from './steps/install.mjs';
import { root } from './steps/stamp.mjs';

await install();
const { bundleSdk } = await import('./steps/bundle.mjs');
const dist = join(root, 'libs/sdk/dist');

rmSync(dist, { recursive: true, force: true });
await bundleSdk(dist, 'index', { outExtension: { '.js': '.mjs' } });
await bundleSdk(dist, 'index', { outExtension: { '.js': '.cjs' }, format: 'cjs' });
const tsc = [
  join(root, 'node_modules/@typescript/native/bin/tsc'),
  '-p',
  'libs/sdk/tsconfig.pack.json',
];
execFileSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' });
cpSync(join(root, 'LICENSE'), join(dist, 'LICENSE'));
