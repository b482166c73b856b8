import { type Closure, type Dependency, serialId, sha256 } from '@playfield/contracts';
import { z } from 'zod';
import { pathFault } from './package-paths';
import { readJsonFile } from './read-json-file';

export const LOCK_FILE = 'playfield.lock.json';
/** Each package is installed in a folder of this one, named by its content's id. */
export const PACKAGES_FOLDER = 'playfield_packages';

const lockedFile = z.object({
  index: z.int().min(0),
  path: z.string().refine((path) => !pathFault(path), 'must be a safe relative path'),
  type: z.string(),
  type_name: z.string().nullable(),
  filesize: z.int().min(0),
  sha256,
});

const lockedPackage = z.object({
  content_id: serialId,
  name: z.string(),
  version: z.string(),
  revision_id: serialId,
  number: serialId,
  dependencies: z.record(z.string(), z.string()),
  files: z.array(lockedFile),
});

const lockFile = z.object({
  format: z.literal(1),
  /** What was asked for: ranges by content id. */
  requires: z.record(z.string(), z.string()),
  packages: z.array(lockedPackage),
});
export type Lock = z.output<typeof lockFile>;

export function lockOf(requires: readonly Dependency[], packages: Closure['packages']): Lock {
  return {
    format: 1,
    requires: rangesById(requires),
    packages: packages.map(({ id, content_id, name, version, number, dependencies, assets }) => ({
      content_id,
      name,
      version,
      revision_id: id,
      number,
      dependencies: rangesById(dependencies),
      files: assets.map((file) => lockedFile.parse(file)),
    })),
  };
}

function rangesById(dependencies: readonly Dependency[]): Record<string, string> {
  return Object.fromEntries(dependencies.map(({ content_id, range }) => [content_id, range]));
}

export function formatLock(lock: Lock): string {
  return `${JSON.stringify(lock, null, 2)}\n`;
}

export function readLock(bytes: Buffer): Lock {
  return readJsonFile(LOCK_FILE, bytes, lockFile);
}
