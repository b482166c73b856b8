import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), 'playfield-test-'));
}

export function removeScratch(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** The environment without the developer's own settings, which could lead a test to real data. */
export function cleanEnvironment(): Record<string, string | undefined> {
  const kept = ([name]: [string, unknown]): boolean =>
    !name.startsWith('PLAYFIELD_') || name === 'PLAYFIELD_CACHE';
  return Object.fromEntries(Object.entries(process.env).filter(kept));
}
