// Copies what a container needs to a folder: the programs, and the packages that they load.
import './build.mjs';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from './steps/stamp.mjs';

const { NATIVE } = await import('./steps/bundle.mjs');
const [target] = process.argv.slice(2);
if (!target) throw new Error('Name the folder to fill.');

const packages = new Set();
function add(name, from) {
  const folder = join(from, 'node_modules', name);
  // An optional package for another processor is not installed.
  if (!existsSync(folder)) return from === join(root, '.') ? undefined : add(name, dirname(from));
  if (packages.has(folder)) return;
  packages.add(folder);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const needed of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }))
    add(needed, folder);
}
for (const name of NATIVE) add(name, join(root, '.'));

cpSync(join(root, 'dist'), target, { recursive: true });
cpSync(join(root, 'LICENSE'), join(target, 'LICENSE'));
for (const folder of packages)
  cpSync(folder, join(target, relative(root, folder)), { recursive: true });
mkdirSync(join(target, 'bin'));
symlinkSync('../playfield.js', join(target, 'bin/playfield'));
