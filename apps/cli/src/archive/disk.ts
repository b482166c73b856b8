import { randomUUID } from 'node:crypto';
import { mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Has `write` fill a file beside `path`, which then takes its place, so none is seen half written. */
export async function writeWhole(
  path: string,
  write: (partial: string) => Promise<unknown>,
): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const partial = join(dirname(path), `.${randomUUID()}.partial`);
  try {
    await write(partial);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function withTemporaryFile<Result>(
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'playfield-archive-'));
  try {
    return await use(join(folder, 'file'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Sorted paths from `folder`, with forward slashes. Links and hidden files are left out. */
export async function filesBelow(folder: string): Promise<string[]> {
  const paths: string[] = [];
  async function walk(below: string): Promise<void> {
    for (const item of await readdir(join(folder, below), { withFileTypes: true })) {
      if (item.name.startsWith('.') || item.name === '__MACOSX') continue;
      if (item.isDirectory()) await walk(`${below}${item.name}/`);
      else if (item.isFile()) paths.push(below + item.name);
    }
  }
  await walk('');
  return paths.sort();
}

/** For `.catch` on what may not exist. */
export function ifAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code === 'ENOENT') return undefined;
  throw error;
}
