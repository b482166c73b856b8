import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { REVISION_LIMITS } from '@playfield/contracts';
import {
  foldPath,
  LOCK_FILE,
  type Manifest,
  MANIFEST_FILE,
  PACKAGES_FOLDER,
  pathClash,
  pathFault,
} from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { hashFile } from './hash-file';

const LITTER = /^(\..*|thumbs\.db|desktop\.ini|__macosx)$/i;
const OURS = [LOCK_FILE, MANIFEST_FILE, PACKAGES_FOLDER];

export type LocalFile = NonNullable<Manifest['files']>[string] & {
  readonly path: string;
  readonly sha256: string;
};

/** The files to publish: first those that the manifest describes, then the rest by name. */
export async function localFiles(folder: string, { files = {} }: Manifest): Promise<LocalFile[]> {
  const paths = (await walk(folder, '')).sort();
  checkPaths(paths);
  const described = new Map(
    Object.entries(files).map(([name, labels]) => {
      const wanted = foldPath(name.replaceAll('\\', '/').replace(/^\.\//, ''));
      const path = paths.find((one) => foldPath(one) === wanted);
      if (!path) throw new SetupError(`${MANIFEST_FILE} describes "${name}", which is not there.`);
      return [path, labels];
    }),
  );
  const found: LocalFile[] = [];
  for (const path of new Set([...described.keys(), ...paths]))
    found.push({ path, ...described.get(path), sha256: await hashFile(join(folder, path)) });
  return found;
}

async function walk(root: string, prefix: string): Promise<string[]> {
  const paths: string[] = [];
  for (const entry of await readdir(join(root, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name;
    if (LITTER.test(entry.name) || OURS.includes(path)) continue;
    if (entry.isDirectory()) paths.push(...(await walk(root, `${path}/`)));
    else if (entry.isFile()) paths.push(path);
    else throw new SetupError(`"${path}" is a link or a device. Put the file itself there.`);
    if (paths.length > REVISION_LIMITS.files)
      throw new SetupError(
        `A revision holds at most ${REVISION_LIMITS.files} files. Split the folder up.`,
      );
  }
  return paths;
}

function checkPaths(paths: string[]): void {
  for (const path of paths) {
    const fault = pathFault(path);
    if (fault) throw new SetupError(`The path "${path}" ${fault}. Rename it.`);
  }
  const clash = pathClash(paths);
  if (clash)
    throw new SetupError(`"${clash.join('" and "')}" clash where case is ignored. Rename one.`);
}
