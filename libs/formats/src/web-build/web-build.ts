import { BUILD_LIMITS, DomainError, invalid } from '@playfield/contracts';
import type { ZipEntry } from '../zip/zip-archive';

export const ENTRY_PAGE = 'index.html';

/** What file managers and version control leave in a folder. None of it should be published. */
const LITTER = /(^|\/)(__MACOSX|\.git|\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini)(\/|$)/i;

type Listed = Pick<ZipEntry, 'name' | 'kind' | 'size'>;

export interface BuildFile<Entry extends Listed = ZipEntry> {
  /** From the folder of the entry page. */
  readonly path: string;
  readonly entry: Entry;
}

/** Games are made on disks that ignore case and Unicode form, and their links rely on it. */
export function foldPath(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** Picks the files of a browser game out of a zip as people make them, or says what is wrong. */
export function planWebBuild<Entry extends Listed>(entries: readonly Entry[]): BuildFile<Entry>[] {
  const files = entries
    .filter(({ kind, name }) => kind !== 'folder' && !LITTER.test(name))
    .map((entry) => ({ path: safePath(entry), entry }));
  const root = findRoot(files.map(({ path }) => path));
  const inside = files
    .filter(({ path }) => path.startsWith(root))
    .map(({ path, entry }) => ({ path: path.slice(root.length), entry }));
  // A zip that was added to can hold a name twice. Unpackers keep the later file.
  const unique = [...new Map(inside.map((file) => [file.path, file])).values()];
  checkLimits(unique);
  return unique;
}

function safePath({ name, kind }: Listed): string {
  const segments = name.split('/').filter((segment) => segment !== '' && segment !== '.');
  if (/\p{Cc}/u.test(name))
    throw invalid(`${JSON.stringify(name)} has a control character in its name.`);
  if (segments.includes('..')) throw invalid(`"${name}" points outside the zip. Remove it.`);
  if (kind === 'link') throw invalid(`"${name}" is a link. Put the file itself in the zip.`);
  if (Buffer.byteLength(name) > BUILD_LIMITS.pathBytes) {
    throw invalid(`The path "${name.slice(0, 60)}…" is over ${BUILD_LIMITS.pathBytes} bytes.`);
  }
  return segments.join('/');
}

/** The folder of the topmost entry page, with its closing slash, or '' for the top of the zip. */
function findRoot(paths: string[]): string {
  const folders = paths
    .filter((path) => foldPath(`/${path}`).endsWith(`/${ENTRY_PAGE}`))
    .map((path) => path.slice(0, -ENTRY_PAGE.length));
  const depth = (folder: string): number => folder.split('/').length;
  const least = Math.min(...folders.map(depth));
  const [root, rival] = new Set(folders.filter((folder) => depth(folder) === least));

  if (root === undefined) {
    const page = paths.find((path) => /\.html?$/i.test(path));
    const advice = page
      ? `If "${page}" starts the game, rename it.`
      : 'A browser game starts from one.';
    throw invalid(`The zip has no ${ENTRY_PAGE}. ${advice}`);
  }
  if (rival !== undefined) {
    throw invalid(
      `Both "${root}" and "${rival}" have an ${ENTRY_PAGE}. Zip only the game's folder.`,
    );
  }
  return root;
}

function checkLimits(files: BuildFile<Listed>[]): void {
  if (files.length > BUILD_LIMITS.files) {
    throw tooLarge(`The game has ${files.length} files; the limit is ${BUILD_LIMITS.files}.`);
  }
  if (files.reduce((sum, { entry }) => sum + entry.size, 0) > BUILD_LIMITS.unpackedBytes) {
    throw tooLarge(`The game is over ${BUILD_LIMITS.unpackedBytes / 2 ** 30} GiB when unpacked.`);
  }
}

function tooLarge(message: string): DomainError {
  return new DomainError('PAYLOAD_TOO_LARGE', message);
}
