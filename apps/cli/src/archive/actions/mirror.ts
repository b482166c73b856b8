import { join } from 'node:path';
import type { ArchiveRecord, ArchiveType } from '@playfield/contracts';
import { downloadablesOf, identify, objectsOf } from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { runBatch } from '../batch';
import { ifAbsent, withTemporaryFile, writeWhole } from '../disk';
import { fileNameOf, obtain } from '../download';
import type { BatchFlags, RepositoryFlags, SelectionFlags } from '../flags';
import { editRecord, openRepository, select } from '../repository/open';
import type { Entry, Repository } from '../repository/repository';
import type { FileKind } from '../stores/store-flags';
import { addDownload, copyTo, openStores, storedName } from '../stores/stores';

type MirrorFlags = RepositoryFlags & SelectionFlags & BatchFlags;

/** A file or an attachment of an entry. */
interface Part {
  readonly kind: FileKind;
  readonly file: ArchiveRecord;
}

export async function mirror(flags: MirrorFlags): Promise<void> {
  const stores = openStores(flags);
  if (!Object.values(stores).some(Boolean))
    throw new SetupError('Choose where the copies go with --store.');
  const repository = await openRepository(flags, 'changes');
  const isDue = (entry: Entry, { kind, file }: Part): boolean => {
    const url = stores[kind]?.urlOf(storedName(entry, file));
    return url !== undefined && !linksOf(file).includes(url);
  };
  await forEachPart(repository, flags, isDue, (entry, { kind, file }) =>
    withTemporaryFile(async (location) => {
      const [store, name] = [stores[kind], storedName(entry, file)];
      if (!store) return 'skipped';
      await obtain(entry, file, location);
      const url = await copyTo(store, name, location);
      await editRecord(repository, entry.hash, (record) => {
        for (const part of partsOf(entry.type, record))
          if (part.kind === kind && storedName(entry, part.file) === name) addLink(part, url);
      });
      return 'mirrored';
    }),
  );
}

export async function localMirror(
  folder: string,
  flags: MirrorFlags & { readonly images?: boolean },
): Promise<void> {
  const repository = await openRepository(flags, 'reads');
  const isDue = (_: Entry, { kind }: Part): boolean => kind !== 'images' || Boolean(flags.images);
  await forEachPart(repository, flags, isDue, async (entry, { file }) => {
    const path = join(folder, storedName(entry, file));
    const present = await identify(path).catch(ifAbsent);
    if (present && present.sha1 === (file['hash'] ?? present.sha1)) return 'already there';
    await writeWhole(path, (partial) => obtain(entry, file, partial));
    return 'downloaded';
  });
}

/** An entry is read again when its turn comes, so that a long list takes little memory. */
async function forEachPart(
  repository: Repository,
  flags: MirrorFlags,
  isDue: (entry: Entry, part: Part) => boolean,
  work: (entry: Entry, part: Part) => Promise<string>,
): Promise<void> {
  const items: { hash: string; place: number; name: string }[] = [];
  for await (const entry of select(repository, flags)) {
    for (const [place, part] of partsOf(entry.type, entry.record).entries())
      if (isDue(entry, part)) items.push({ hash: entry.hash, place, name: fileNameOf(part.file) });
  }
  await runBatch({
    items,
    concurrency: flags.concurrency,
    nameOf: ({ hash, name }) => `${hash} ${name}`,
    async work({ hash, place }) {
      const entry = await repository.find(hash);
      const part = entry && partsOf(entry.type, entry.record)[place];
      return entry && part ? work(entry, part) : 'skipped';
    },
  });
}

/** A local file that has not been synced has no hash yet, and is not yet for the public. */
function partsOf(type: ArchiveType, record: ArchiveRecord): Part[] {
  return [
    ...downloadablesOf(type, record)
      .filter(({ hash }) => hash)
      .map((file): Part => ({ kind: 'content', file })),
    ...objectsOf(record['attachments']).map((file): Part => ({
      kind: file['type'] === 'IMAGE' ? 'images' : 'attachments',
      file,
    })),
  ];
}

function linksOf(file: ArchiveRecord): unknown[] {
  const downloads = objectsOf(file['downloads']).filter(({ state }) => state !== 'MISSING');
  return [file['url'], file['mirrors'], downloads.map(({ url }) => url)].flat();
}

/** An attachment has room for one link, so further ones go in a list beside it. */
function addLink({ kind, file }: Part, url: string): void {
  if (kind === 'content') addDownload(file, url);
  else if (file['url']) file['mirrors'] = [file['mirrors'] ?? [], url].flat();
  else file['url'] = url;
}
