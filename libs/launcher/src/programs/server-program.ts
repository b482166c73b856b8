import { existsSync } from 'node:fs';
import { symlink } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { SetupError } from '@playfield/service';
import { cached } from './cache';
import { libraryFolders, unpackDebianPackage } from './debian-packages';
import { findProgram } from './find-program';

export interface ServerProgram {
  readonly name: string;
  readonly debianPackage: string;
  /** Its places in that package, which differ between releases. */
  readonly packagedAt: readonly string[];
  /** The variable that names a server of the operator's own. */
  readonly urlVariable: string;
  /** The install command of each package manager. */
  readonly installWith: Readonly<Record<string, string>>;
}

export interface Runnable {
  readonly command: string;
  readonly env: NodeJS.ProcessEnv;
}

/** Finds a server on this machine or, on Debian and Ubuntu, unpacks it into the cache. */
export async function obtain(
  program: ServerProgram,
  cache: string,
  onProgress: (message: string) => void,
): Promise<Runnable> {
  const installed = findProgram(program.name);
  if (installed) return { command: installed, env: {} };

  const folder = await cached(cache, program.name, async (target) => {
    if (!findProgram('apt-get')) throw notInstalled(program, '');
    onProgress(`Fetching ${program.name} from this system's packages`);
    await unpack(program, target).catch((error: Error) => {
      throw notInstalled(program, ` and could not be fetched (${error.message})`);
    });
  });
  const libraries = await libraryFolders(folder);
  return {
    command: join(folder, program.name),
    env: { LD_LIBRARY_PATH: libraries.join(delimiter) },
  };
}

async function unpack(
  { name, debianPackage, packagedAt }: ServerProgram,
  folder: string,
): Promise<void> {
  await unpackDebianPackage(debianPackage, folder);
  const path = packagedAt.find((candidate) => existsSync(join(folder, candidate)));
  if (!path) throw new Error(`${debianPackage} does not hold it`);
  await symlink(path, join(folder, name));
}

function notInstalled(
  { name, installWith, urlVariable }: ServerProgram,
  reason: string,
): SetupError {
  const command = Object.entries(installWith).find(([manager]) => findProgram(manager))?.[1];
  const fix = command ? `Run "${command}"` : 'Put it on the PATH';
  return new SetupError(`${name} is not installed${reason}. ${fix}, or set ${urlVariable}.`);
}
