import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { hasCode } from '@playfield/contracts';
import { damaged } from '../inspection/damage';
import { baseName, extensionOf } from '../inspection/game-rules';
import { endsLikeUmod, readUmod, UMOD_EXTENSIONS, UMOD_TRAILER_BYTES } from '../unreal/umod';
import { ZipArchive } from '../zip/zip-archive';
import { type Extraction, extractWith7z, NOT_AN_ARCHIVE } from './seven-zip';
import { type Member, overLimit, type UnpackLimits, type Workspace } from './workspace';

/** Each of these holds one file, and stands for it. */
const COMPRESSORS = ['gz', 'tgz', 'bz2', 'tbz2', 'xz', 'txz'];
const ARCHIVES = ['zip', 'rar', '7z', 'exe', 'tar', 'lzh', 'lha', 'cab', ...COMPRESSORS];
const SIGNATURES = /^(504b0304|526172211a07|377abcaf271c|1f8b08|425a683|fd377a585a00)/;
/** What macOS and Windows leave in a folder. `._Map.unr` is no map. */
const LITTER = /(^|\/)(__MACOSX\/|\._[^/]*$|\.DS_Store$|Thumbs\.db$)/i;

export interface UnpackedFile extends Member {
  /** Whether its own files follow it, with its path as their folder. */
  readonly opened?: boolean;
}

export interface Unpacked {
  readonly files: UnpackedFile[];
  readonly problems: string[];
}

/**
 * Unpacks an upload and every archive in it. The upload itself must be whole; of an inner archive,
 * what can be read is taken. A file that is no archive is its own result.
 */
export async function unpack(upload: Member, workspace: Workspace): Promise<Unpacked> {
  const result: Unpacked = { files: [], problems: [] };

  async function visit(file: Member, depth: number, isOutermost: boolean): Promise<void> {
    const name = baseName(file.path);
    const extension = extensionOf(name);
    const kind = kindOf(file, isOutermost);
    if (kind && depth >= workspace.limits.depth)
      throw overLimit(`It has archives within archives over ${workspace.limits.depth} deep.`);
    const extraction = kind && (await extract(file, kind, workspace));
    if (!extraction || (extension === 'exe' && extraction.fault === NOT_AN_ARCHIVE)) {
      result.files.push(file);
      return;
    }

    const { members, skipped, fault } = extraction;
    if (fault && isOutermost) throw damaged(`${name} ${fault}.`);
    if (fault) result.problems.push(`${name} ${fault}.`);
    result.problems.push(...skipped.map((path) => `"${path}" in ${name} was left out.`));
    const isWrapper = COMPRESSORS.includes(extension) && members.length === 1;
    const vanishes = isWrapper || (isOutermost && kind !== 'umod');
    if (!vanishes) result.files.push({ ...file, opened: members.length > 0 });
    const folder = vanishes ? file.path.slice(0, -name.length) : `${file.path}/`;
    for (const member of members.filter(({ path }) => !LITTER.test(path)))
      await visit({ ...member, path: folder + member.path }, depth + 1, isOutermost && isWrapper);
  }

  try {
    await visit(upload, 0, true);
    return result;
  } finally {
    workspace.release();
  }
}

export function readWhole({ location, path, size }: Member, limits: UnpackLimits): Buffer {
  if (size > limits.memoryMib * 2 ** 20)
    throw damaged(`${baseName(path)} is over ${limits.memoryMib} MiB, and was not read.`);
  return readFileSync(location);
}

type Kind = 'zip' | 'umod' | 'other';

/** Downloads often have the wrong extension, so an upload's own bytes are asked too. */
function kindOf(file: Member, isOutermost: boolean): Kind | undefined {
  const extension = extensionOf(file.path);
  const [isUmod, isArchive] = [UMOD_EXTENSIONS.includes(extension), ARCHIVES.includes(extension)];
  if (!isOutermost && !isUmod && !isArchive) return undefined;
  const start = readAt(file, 0, 8).toString('hex');
  if (SIGNATURES.test(start)) return start.startsWith('504b') ? 'zip' : 'other';
  const end = Math.max(0, file.size - UMOD_TRAILER_BYTES);
  if (isUmod || endsLikeUmod(readAt(file, end, UMOD_TRAILER_BYTES))) return 'umod';
  return isArchive ? 'other' : undefined;
}

async function extract(file: Member, kind: Kind, workspace: Workspace): Promise<Extraction> {
  if (kind === 'umod') return extractUmod(file, workspace);
  const quick = kind === 'zip' ? await extractZip(file, workspace) : undefined;
  return quick ?? extractWith7z(file, workspace);
}

function extractUmod(file: Member, workspace: Workspace): Extraction {
  try {
    const members = readUmod(readWhole(file, workspace.limits), baseName(file.path)).map(
      ({ path, bytes }) => {
        const sink = workspace.create();
        sink.write(bytes);
        return { ...sink.close(), path, modified: file.modified };
      },
    );
    return { members, skipped: [] };
  } catch (error) {
    if (!hasCode(error, 'INVALID_INPUT')) throw error;
    return { members: [], skipped: [], fault: 'is not a whole UMOD' };
  }
}

/** Several times faster than 7-Zip, which is left the zips that are old, odd or damaged. */
async function extractZip(file: Member, workspace: Workspace): Promise<Extraction | undefined> {
  let zip: ZipArchive | undefined;
  try {
    zip = await ZipArchive.open(file.location, workspace.limits.files);
    const members: Member[] = [];
    for (const entry of zip.entries.filter(({ kind }) => kind === 'file')) {
      const sink = workspace.create();
      for await (const chunk of entry.read()) sink.write(chunk as Buffer);
      members.push({ ...sink.close(), path: entry.name, modified: entry.modified });
    }
    return { members, skipped: [] };
  } catch (error) {
    if (!hasCode(error, 'INVALID_INPUT')) throw error;
    return undefined;
  } finally {
    zip?.close();
  }
}

function readAt({ location }: Member, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  const descriptor = openSync(location, 'r');
  try {
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
  } finally {
    closeSync(descriptor);
  }
}
