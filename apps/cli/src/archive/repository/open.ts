import { stat } from 'node:fs/promises';
import { type ArchiveRecord, DomainError } from '@playfield/contracts';
import { factsOf, lineOf } from '@playfield/formats';
import { SetupError } from '@playfield/service';
import type { RepositoryFlags, SelectionFlags } from '../flags';
import { FolderRepository } from './folder-repository';
import { PlatformRepository } from './platform-repository';
import type { Draft, Entry, Repository } from './repository';

/** A folder that is missing is made only by a command that `adds`. */
export async function openRepository(
  flags: RepositoryFlags,
  purpose: 'reads' | 'changes' | 'adds',
): Promise<Repository> {
  const { contentPath } = flags;
  if (contentPath === undefined) return PlatformRepository.open(flags, purpose !== 'reads');
  const stats = await stat(contentPath).catch(() => undefined);
  if (stats ? !stats.isDirectory() : purpose !== 'adds')
    throw new SetupError(`There is no folder ${contentPath}. Check --content-path.`);
  return new FolderRepository(contentPath);
}

export async function* select(
  repository: Repository,
  flags: SelectionFlags,
): AsyncGenerator<Entry> {
  const { game, type, gametype, author, all, since = '' } = flags;
  for await (const entry of repository.entries({ game, type, gametype, author, all })) {
    const { firstIndex, addedDate, createdDate } = entry.record;
    const added = lineOf(firstIndex ?? addedDate ?? createdDate)?.replaceAll('/', '-') ?? '';
    const isUnclear = since && added && !/^\d{4}-\d\d-\d\d/.test(added);
    if (isUnclear) console.error(`${entry.hash} is included, since its date is not yyyy-mm-dd.`);
    if (isUnclear || added >= since) yield entry;
  }
}

/** The entries with a hash, a name, or a hash that starts with at least eight given characters. */
export async function entriesCalled(
  repository: Repository,
  typed: string,
): Promise<[Entry, ...Entry[]]> {
  const wanted = typed.trim().toLowerCase();
  const found: Entry[] = [];
  if (/^[\da-f]{40}$/.test(wanted)) {
    const entry = await repository.find(wanted);
    if (entry) found.push(entry);
  } else {
    const isPrefix = /^[\da-f]{8,}$/.test(wanted);
    for await (const entry of repository.entries({
      all: true,
      name: isPrefix ? undefined : wanted,
    })) {
      const isNamed = factsOf(entry.type, entry.record).name.toLowerCase() === wanted;
      if (isNamed || (isPrefix && entry.hash.startsWith(wanted))) found.push(entry);
    }
  }
  const [first, ...rest] = found;
  if (!first) throw new SetupError(`The archive has no entry "${typed}".`);
  return [first, ...rest];
}

export async function onlyEntryCalled(repository: Repository, typed: string): Promise<Entry> {
  const [entry, ...others] = await entriesCalled(repository, typed);
  if (others.length === 0) return entry;
  const hashes = [entry, ...others].map(({ hash }) => hash).join(', ');
  throw new SetupError(`"${typed}" could be any of ${hashes}. Give the hash.`);
}

/** Has `edit` change a copy of a record as it is now, and saves that. */
export async function editRecord(
  repository: Repository,
  hash: string,
  edit: (record: ArchiveRecord, current: Entry) => Partial<Draft> | void,
): Promise<void> {
  await repository.write(hash, (current) => {
    if (!current) throw new DomainError('NOT_FOUND', `The archive has no entry ${hash}.`);
    const record = structuredClone(current.record);
    return { hash, type: current.type, path: current.path, record, ...edit(record, current) };
  });
}
