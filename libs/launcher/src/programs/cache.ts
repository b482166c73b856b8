import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { SetupError } from '@playfield/service';

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Root's is outside its home, since Postgres runs as another user, who cannot enter there. */
export function cacheFolder(configured: string | undefined): string {
  if (configured) return resolve(configured);
  if (isRoot()) return '/var/cache/playfield';
  return join(process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'), 'playfield');
}

/** Gives a folder of the cache, filling it first if it is new. It appears whole or not at all. */
export async function cached(
  cache: string,
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const path = join(cache, name);
  if (existsSync(path)) return path;

  const partial = await makePartial(cache, path);
  try {
    await fill(partial);
    await rename(partial, path).catch((error: unknown) => {
      // Another launcher may have filled it meanwhile.
      if (!existsSync(path)) throw error;
    });
    return path;
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
}

async function makePartial(cache: string, path: string): Promise<string> {
  try {
    await mkdir(cache, { recursive: true });
    const partial = await mkdtemp(`${path}.partial-`);
    await chmod(partial, 0o755);
    return partial;
  } catch {
    throw new SetupError(
      `The cache ${cache} cannot be written. Set PLAYFIELD_CACHE to a folder that can.`,
    );
  }
}
