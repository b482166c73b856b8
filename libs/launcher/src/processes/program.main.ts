#!/usr/bin/env node
// Each program in `dist` is a copy of this file. It runs the bundle of its own name with the code
// that V8 compiled on an earlier start, which Node 20 cannot keep by itself.
import { createHash } from 'node:crypto';
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { wrap } from 'node:module';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';

/** By then a process has compiled what a start needs, and little else. */
const KEEP_AFTER_MS = 5_000;
const DIGEST_BYTES = 32;

const folder = join(__dirname, 'bundles');
const filename = join(folder, basename(__filename));
const cachePath = `${filename}.compiled`;

function run(): void {
  const source = readFileSync(filename);
  // V8 checks neither that the code is whole nor that it came from this source.
  const sourceHash = createHash('sha256').update(source);
  const digestOf = (code: Buffer): Buffer => sourceHash.copy().update(code).digest();
  const script = new Script(wrap(source.toString()), { filename, cachedData: readCode(digestOf) });
  if (script.cachedDataRejected !== false) keepCodeSoon(script, digestOf);
  const program = script.runInThisContext() as (...scope: unknown[]) => void;
  program(exports, require, module, __filename, __dirname);
}

function readCode(digestOf: (code: Buffer) => Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(cachePath);
    const code = kept.subarray(DIGEST_BYTES);
    return digestOf(code).equals(kept.subarray(0, DIGEST_BYTES)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function keepCodeSoon(script: Script, digestOf: (code: Buffer) => Buffer): void {
  const partial = `${cachePath}.${process.pid}`;
  function keep(): void {
    process.off('exit', keep);
    try {
      accessSync(folder, constants.W_OK);
      const code = script.createCachedData();
      writeFileSync(partial, Buffer.concat([digestOf(code), code]));
      renameSync(partial, cachePath);
    } catch {
      // A folder that is read-only or full costs only a slower start.
      rmSync(partial, { force: true });
    }
  }
  process.once('exit', keep);
  setTimeout(keep, KEEP_AFTER_MS).unref();
}

run();
