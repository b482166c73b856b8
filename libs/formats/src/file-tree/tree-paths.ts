import { posix } from 'node:path';
import { DomainError, TREE_LIMITS } from '@playfield/contracts';

/** What the top of the tree is called in Master-Index files and in the links of descriptions. */
export const TREE_ROOT_NAME = 'if-archive';
export const INDEX_FILE = 'Index';

export function isHiddenName(name: string): boolean {
  return name.startsWith('.') || [INDEX_FILE, 'Index~', 'lost+found'].includes(name);
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join('/');
}

/** `a`, `a/b` and `a/b/c` for `a/b/c`. */
export function stepsTo(path: string): string[] {
  const names = path.split('/').filter(Boolean);
  return names.map((_, index) => names.slice(0, index + 1).join('/'));
}

export function isWithin(path: string, directory: string): boolean {
  return directory === '' || path === directory || path.startsWith(`${directory}/`);
}

export function relativePath(directory: string, path: string): string {
  return posix.relative(`/${directory}`, `/${path}`) || '.';
}

/** Orders as a walk of the tree does, whatever the letter case. */
export function comparePaths(a: string, b: string): number {
  const key = (path: string): string => `${path.toLowerCase().replaceAll('/', '\x01')}\0${path}`;
  return key(a) < key(b) ? -1 : Number(a !== b);
}

/** Why nothing can be put at this path, if that is so. */
export function treePathFault(path: string): string | undefined {
  const names = path.split('/');
  if (path === '') return 'is the top of the tree';
  if (/\p{Cc}/u.test(path)) return 'holds a control character';
  if (names.length > TREE_LIMITS.depth) return `is over ${TREE_LIMITS.depth} directories deep`;
  if (Buffer.byteLength(path) > TREE_LIMITS.pathBytes)
    return `is over ${TREE_LIMITS.pathBytes} bytes long`;
  if (names.some((name) => Buffer.byteLength(name) > TREE_LIMITS.nameBytes))
    return `has a name of over ${TREE_LIMITS.nameBytes} bytes`;
  const hidden = names.find(isHiddenName);
  return hidden && `has the name "${hidden}", which the tree keeps for itself or hides`;
}

/** The path that a link's target spells. One that leaves the tree is refused. */
export function targetPath(link: string, target: string): string {
  const from = target.startsWith('/') ? '' : parentOf(link);
  const path = posix.normalize(`./${from}/${target.normalize()}`).replace(/\/$/, '');
  if (isWithin(path, '..'))
    throw new DomainError('INVALID_INPUT', `The link "${link}" would lead out of the tree.`);
  return path === '.' ? '' : path;
}

/** The id of an entry on its directory's page: `a b` is `a=20=b`. */
export function anchorOf(name: string): string {
  return name.replace(
    /[^\w.,;:()@/-]/gu,
    (char) => `=${char.codePointAt(0)?.toString(16).toUpperCase().padStart(2, '0')}=`,
  );
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
