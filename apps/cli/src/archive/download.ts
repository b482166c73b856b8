import { writeFile } from 'node:fs/promises';
import { type ArchiveRecord, ASSET_LIMITS, DomainError } from '@playfield/contracts';
import { identify, lineOf, objectsOf, safeName } from '@playfield/formats';
import type { Entry, HeldFile } from './repository/repository';

const IDLE_SECONDS = 60;

/** The bytes at a link. It fails if they stall, or grow past `maxBytes`. */
export async function* bytesAt(
  url: string,
  maxBytes: number = ASSET_LIMITS.fileBytes,
  headers?: Record<string, string>,
): AsyncGenerator<Uint8Array> {
  const abort = new AbortController();
  const idle = setTimeout(() => abort.abort(new Error('it stalled')), IDLE_SECONDS * 1_000);
  try {
    const response = await fetch(url, { signal: abort.signal, headers });
    if (!response.ok) throw new Error(`status ${response.status}`);
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      if ((size += chunk.length) > maxBytes) throw new Error(`over ${maxBytes} bytes`);
      yield chunk;
      idle.refresh();
    }
  } catch (error) {
    const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    throw new DomainError('UNAVAILABLE', `${url} could not be read (${cause?.code ?? message}).`);
  } finally {
    clearTimeout(idle);
    abort.abort();
  }
}

export function isHttp(url: unknown): url is string {
  return typeof url === 'string' && /^https?:\/\//i.test(url) && URL.canParse(url);
}

/** What a file of a record is saved as. Older records have its name percent-encoded. */
export function fileNameOf(file: ArchiveRecord): string {
  const name = lineOf(file['originalFilename'] ?? file['name'] ?? file['localFile']) ?? 'file';
  return safeName(name.replace(/.*[/\\]/, '').replaceAll('%20', ' '));
}

export function heldCopyOf({ held }: Entry, file: ArchiveRecord): HeldFile | undefined {
  const names = [file['localFile'], safeName(String(file['originalFilename'])), fileNameOf(file)];
  return names.map((name) => held.find(({ path }) => path === name)).find(Boolean);
}

/**
 * Gets one of an entry's files or attachments: the copy that is held, or else each link in turn,
 * until one has the hash that the record gives.
 */
export async function obtain(entry: Entry, file: ArchiveRecord, to: string): Promise<void> {
  const downloads = objectsOf(file['downloads']).filter(({ state }) => state !== 'MISSING');
  const indirect = ({ direct }: ArchiveRecord): number => Number(direct === false);
  const mirrors: unknown[] = Array.isArray(file['mirrors']) ? file['mirrors'] : [];
  const urls = [
    file['url'],
    ...mirrors,
    ...downloads.sort((a, b) => indirect(a) - indirect(b)).map(({ url }) => url),
  ];
  const held = heldCopyOf(entry, file);
  const maxBytes = Number(file['fileSize']) || undefined;
  const sources = [
    ...(held ? [{ name: held.path, get: () => held.copyTo(to) }] : []),
    ...urls
      .filter(isHttp)
      .map((url) => ({ name: url, get: () => writeFile(to, bytesAt(url, maxBytes)) })),
  ];
  const reasons: string[] = [];
  for (const { name, get } of sources) {
    try {
      await get();
      if (!file['hash'] || (await identify(to)).sha1 === file['hash']) return;
      reasons.push(`${name} has another hash.`);
    } catch (error) {
      reasons.push((error as Error).message);
    }
  }
  const why = reasons.join(' ') || 'Its record has no link.';
  throw new DomainError('NOT_FOUND', `There is no good copy of ${fileNameOf(file)}. ${why}`);
}
