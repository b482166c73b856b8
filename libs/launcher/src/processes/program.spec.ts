import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, removeScratch, runProgram, scratchFolder } from '@playfield/testing';

const folder = scratchFolder();
const [loader, bundle] = [join(folder, 'hello.js'), join(folder, 'bundles/hello.js')];
const cache = `${bundle}.compiled`;
const run = () => outputOf(runProgram([process.execPath, loader]));

beforeEach(async () => {
  mkdirSync(join(folder, 'bundles'), { recursive: true });
  cpSync('dist/playfield.js', loader);
  writeFileSync(bundle, 'console.log("one")');
  await run();
});
afterAll(() => removeScratch(folder));

it('runs the new bundle, not the code that it kept of an old one of the same length', async () => {
  writeFileSync(bundle, 'console.log("two")');

  expect(await run()).toBe('two\n');
});

it('starts though the kept code is damaged, and replaces it', async () => {
  const damaged = readFileSync(cache).fill(0xff, 100);
  writeFileSync(cache, damaged);

  expect(await run()).toBe('one\n');
  expect(readFileSync(cache).equals(damaged)).toBe(false);
});
