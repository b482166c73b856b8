import type { ArchiveRecord } from '@playfield/contracts';
import { type Inspected, objectsOf, safeName, type Submission } from '@playfield/formats';
import { runBatch } from '../batch';
import type { BatchFlags, RepositoryFlags } from '../flags';
import { openRepository } from '../repository/open';
import type { LocalFile, Repository } from '../repository/repository';
import { addDownload, copyTo, openStores, storedName, type Stores } from '../stores/stores';
import {
  findFiles,
  type OverrideFlags,
  overridesFinder,
  sourceUrlsOf,
  submissionAt,
} from '../submissions';
import { withInspector } from '../with-inspector';
import { describeFinding } from './scan';

/** What a record keeps when its file is inspected again, since the file does not say it. */
const NOT_FROM_THE_FILE = ['firstIndex', 'links', 'problemLinks', 'deleted', 'themes', 'downloads'];
const FINDINGS_THAT_MAY_GO = ['reason', 'problems', 'alsoTypes'];

interface IndexFlags extends RepositoryFlags, BatchFlags, OverrideFlags {
  readonly force?: boolean;
}

export async function indexFiles(paths: string[], flags: IndexFlags): Promise<void> {
  const stores = openStores(flags);
  const overridesOf = overridesFinder(flags);
  const repository = await openRepository(flags, 'adds');
  if (!repository.holdsContent && !stores.content)
    console.error('Without a --store, only records are written: no file or screenshot is kept.');
  const items = await findFiles(paths);
  const seen = new Set<string>();

  await withInspector((inspector) =>
    runBatch({
      items,
      concurrency: flags.concurrency,
      nameOf: (path) => path,
      async work(path, say) {
        const submission = await submissionAt(path);
        const { sha1 } = submission;
        if (seen.has(sha1)) return 'known';
        seen.add(sha1);
        if (!flags.force && (await repository.find(sha1))) return 'known';
        const overrides = await overridesOf(submission.folder);
        return inspector.inspect({ ...submission, overrides }, async (inspected) => {
          for (const url of await sourceUrlsOf(path)) addDownload(inspected.record, url, false);
          await copyToStores(submission, inspected, stores, repository);
          if (!(await checkIn(submission, inspected, repository, flags))) return 'known';
          say(describeFinding('indexed', path, inspected));
          return 'indexed';
        });
      },
    }),
  );
}

async function copyToStores(
  { sha1: hash, location }: Submission,
  { type, record, images }: Inspected,
  stores: Stores,
  { holdsContent }: Repository,
): Promise<void> {
  const nameOf = (file: ArchiveRecord): string => storedName({ type, hash, record }, file);
  if (stores.content) addDownload(record, await copyTo(stores.content, nameOf(record), location));
  if (!stores.images && !holdsContent) record['attachments'] = [];
  for (const [index, attachment] of objectsOf(record['attachments']).entries()) {
    const image = images[index];
    if (stores.images && image)
      attachment['url'] = await copyTo(stores.images, nameOf(attachment), image.location);
  }
}

function checkIn(
  { sha1: hash, path, location }: Submission,
  { type, record, images }: Inspected,
  repository: Repository,
  { force }: IndexFlags,
): Promise<boolean> {
  const files: LocalFile[] = [
    { path: safeName(path), role: 'file', location },
    ...images.map((image): LocalFile => ({
      path: image.name,
      role: 'image',
      location: image.location,
    })),
  ];
  return repository.write(hash, (current) => {
    if (current && !force) return undefined;
    const merged = current ? refreshed(current.record, record) : record;
    return { hash, type, record: merged, files, linkVariations: true };
  });
}

function refreshed(old: ArchiveRecord, found: ArchiveRecord): ArchiveRecord {
  const kept = Object.entries(old).filter(([key]) => !FINDINGS_THAT_MAY_GO.includes(key));
  const record = { ...Object.fromEntries(kept), ...found };
  for (const key of NOT_FROM_THE_FILE) if (key in old) record[key] = old[key];
  for (const { url, direct } of objectsOf(found['downloads']))
    addDownload(record, String(url), direct === true);
  // A picture that has a link keeps it, and one that was added by hand stays.
  const linked = objectsOf(old['attachments']).filter(({ url }) => url);
  const added = objectsOf(found['attachments']).filter(
    ({ name }) => !linked.some((other) => other['name'] === name),
  );
  return { ...record, attachments: [...linked, ...added] };
}
