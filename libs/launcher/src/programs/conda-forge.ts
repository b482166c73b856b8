import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { cached } from './cache';
import { findProgram } from './find-program';
import { run } from './run';

/**
 * Gives the `bin` folder of a conda-forge package, such as `postgresql=18`, in the cache. Gives
 * nothing on a machine without micromamba, or where the package could not be fetched.
 */
export async function fromCondaForge(
  spec: string,
  cache: string,
  onProgress: (message: string) => void = () => undefined,
): Promise<string | undefined> {
  const name = `conda-forge-${spec.replace('=', '-')}`;
  const home = join(cache, name);
  const micromamba = findProgram('micromamba');
  if (micromamba) {
    const fill = async (folder: string): Promise<void> => {
      onProgress(`Fetching ${spec} from conda-forge`);
      // The folder is kept even if empty, so that a machine with no network waits for this once.
      await install(micromamba, spec, folder, home).catch(async (error: Error) => {
        await rm(join(folder, 'env'), { recursive: true, force: true });
        onProgress(`Going on without it (${error.message}). Delete ${home} to try again`);
      });
      await rm(join(folder, 'downloads'), { recursive: true, force: true });
    };
    // Callers have another source, which may need no cache.
    await cached(cache, name, fill).catch(() => undefined);
  }
  return [join(home, 'env/bin')].find(existsSync);
}

/** Packages have their own path written into them, so they are told where `folder` will end up. */
async function install(
  micromamba: string,
  spec: string,
  folder: string,
  finalFolder: string,
): Promise<void> {
  await run(micromamba, [
    ...['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'],
    ...['--root-prefix', join(folder, 'downloads'), '--prefix', join(folder, 'env')],
    ...['--relocate-prefix', join(finalFolder, 'env'), spec],
  ]);
  await run('chmod', ['-R', 'a+rX', folder]);
}
