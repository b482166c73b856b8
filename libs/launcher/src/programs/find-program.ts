import { statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** Debian keeps servers here, which is on no ordinary user's PATH. */
const ALSO_SEARCHED = ['/usr/sbin'];

export function findProgram(name: string): string | undefined {
  const folders = [
    ...(process.env['PATH'] ?? '').split(delimiter).filter(Boolean),
    ...ALSO_SEARCHED,
  ];
  return folders.map((folder) => resolve(folder, name)).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && (stats.mode & 0o111) !== 0;
  } catch {
    return false;
  }
}
