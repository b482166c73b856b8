import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** Removes the files in a folder that were last written before `limit`, and its folders if asked. */
export async function removeFilesBefore(
  folder: string,
  limit: Date,
  { recursive = false }: { recursive?: boolean } = {},
): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const path = join(folder, name);
    const found = await stat(path).catch(() => undefined);
    if (found && found.mtime < limit && (recursive || found.isFile()))
      await rm(path, { force: true, recursive });
  }
}
