import { foldPath } from '../web-build/web-build';

const MAX_PATH_BYTES = 255;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Says why a path could not be written safely on every system, if there is a reason. */
export function pathFault(path: string): string | undefined {
  const steps = path.split('/');
  if (Buffer.byteLength(path) > MAX_PATH_BYTES) return `is over ${MAX_PATH_BYTES} bytes long`;
  if (steps.some((step) => ['', '.', '..'].includes(step)))
    return 'must be relative, with no empty step, "." or ".."';
  if (/[\p{Cc}\\:*?"<>|]/u.test(path))
    return 'must not hold a control character or any of \\ : * ? " < > |';
  if (steps.some((step) => /[. ]$/.test(step) || WINDOWS_DEVICE.test(step)))
    return 'has a name that Windows cannot store';
  return undefined;
}

/** Finds two paths that one disk could not hold: equal but for letter case, or a file and a folder. */
export function pathClash(paths: readonly string[]): [string, string] | undefined {
  const files = new Map<string, string>();
  for (const path of paths.toSorted((a, b) => a.split('/').length - b.split('/').length)) {
    const steps = foldPath(path).split('/');
    for (let depth = 1; depth <= steps.length; depth++) {
      const other = files.get(steps.slice(0, depth).join('/'));
      if (other !== undefined) return [other, path];
    }
    files.set(steps.join('/'), path);
  }
  return undefined;
}
