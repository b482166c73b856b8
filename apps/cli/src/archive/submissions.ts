import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { type ArchiveType, DomainError } from '@playfield/contracts';
import {
  identify,
  isCurated,
  type Overrides,
  readOverrides,
  readYamlRecord,
  type Submission,
} from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { filesBelow, ifAbsent } from './disk';
import { isHttp } from './download';

const OVERRIDE_FILE = '_override.yml';

export interface OverrideFlags {
  readonly game?: string;
  readonly type?: ArchiveType;
}

/** The files that were named, and those in the folders that were, but for the YAML beside them. */
export async function findFiles(paths: readonly string[]): Promise<string[]> {
  const found: string[][] = [];
  for (const path of paths) {
    const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
    const below = isFolder ? (await filesBelow(path)).filter((name) => !/\.yml$/i.test(name)) : [];
    found.push(isFolder ? below.map((name) => join(path, name)) : [path]);
  }
  return found.flat();
}

export async function submissionAt(path: string): Promise<Submission> {
  const stats = await stat(path).catch(ifAbsent);
  if (!stats?.isFile()) throw new DomainError('NOT_FOUND', 'There is no such file.');
  const location = resolve(path);
  const file = await identify(location);
  return { ...file, path: basename(location), folder: dirname(location), modified: stats.mtime };
}

/** The links that `<file>.yml` gives as `sourceUrls`. */
export async function sourceUrlsOf(path: string): Promise<string[]> {
  const sidecar = await readYamlFile(`${path}.yml`, readYamlRecord);
  return [sidecar?.['sourceUrls']].flat().filter(isHttp);
}

/** Gives what is said of a folder's files: by the flags, or by the nearest `_override.yml` above. */
export function overridesFinder({
  game,
  type,
}: OverrideFlags): (folder?: string) => Promise<Overrides> {
  if (type && isCurated(type)) throw new SetupError(`A file cannot be indexed as ${type}.`);
  const byFolder = new Map<string, Promise<Overrides>>();
  function nearest(folder: string): Promise<Overrides> {
    const found =
      byFolder.get(folder) ??
      readYamlFile(join(folder, OVERRIDE_FILE), readOverrides).then(
        (own) => own ?? (dirname(folder) === folder ? {} : nearest(dirname(folder))),
      );
    byFolder.set(folder, found);
    return found;
  }
  return async (folder) => ({
    ...(folder && (await nearest(folder))),
    ...(game && { game }),
    ...(type && { contentType: type }),
  });
}

async function readYamlFile<Result>(
  path: string,
  read: (bytes: Buffer) => Promise<Result>,
): Promise<Result | undefined> {
  const bytes = await readFile(path).catch(ifAbsent);
  if (!bytes) return undefined;
  return read(bytes).catch(({ message }: Error) => {
    throw new DomainError('INVALID_INPUT', `${path}: ${message}`);
  });
}
