import { isDeepStrictEqual } from 'node:util';
import type { ArchiveRecord } from '@playfield/contracts';
import { authorSlug, downloadablesOf, isCurated, objectsOf } from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { runBatch } from '../batch';
import { withTemporaryFile } from '../disk';
import { heldCopyOf } from '../download';
import type { BatchFlags, RepositoryFlags } from '../flags';
import { openRepository } from '../repository/open';
import type { Entry, LocalFile, Repository } from '../repository/repository';
import { addDownload } from '../stores/stores';

type TransferFlags = RepositoryFlags & BatchFlags;

interface Step {
  readonly name: string;
  /** Tells whether anything was written. */
  run(): Promise<boolean>;
}

export async function importRepository(flags: TransferFlags): Promise<void> {
  const folder = await openRepository(withFolder(flags), 'reads');
  await transfer(folder, await openRepository({ ...flags, contentPath: undefined }, 'adds'), flags);
}

export async function exportRepository(flags: TransferFlags): Promise<void> {
  const folder = await openRepository(withFolder(flags), 'adds');
  await transfer(
    await openRepository({ ...flags, contentPath: undefined }, 'reads'),
    folder,
    flags,
  );
}

function withFolder(flags: TransferFlags): TransferFlags {
  if (flags.contentPath) return flags;
  throw new SetupError('Name the data repository with --content-path.');
}

/** Adds and replaces, but never removes. What is the same already is left alone. */
async function transfer(
  from: Repository,
  to: Repository,
  { concurrency }: BatchFlags,
): Promise<void> {
  const slugOf = ({ name }: ArchiveRecord): string => authorSlug(String(name));
  const present = new Map((await to.authors()).map((record) => [slugOf(record), record]));
  const items = (await from.authors()).map((record): Step => ({
    name: `authors/${slugOf(record)}`,
    run: async () => {
      if (isDeepStrictEqual(record, present.get(slugOf(record)))) return false;
      await to.saveAuthor(record);
      return true;
    },
  }));
  for await (const { hash, path } of from.entries({ all: true }))
    items.push({ name: path, run: () => copyEntry(hash, from, to) });
  await runBatch({
    items,
    concurrency,
    nameOf: ({ name }) => name,
    work: async (step) => ((await step.run()) ? 'written' : 'unchanged'),
  });
}

async function copyEntry(hash: string, from: Repository, to: Repository): Promise<boolean> {
  const entry = await from.find(hash);
  if (!entry) return false;
  const { type, path, text } = entry;
  const record = withOwnLinks(entry);
  return withTemporaryFile(async (stem) => {
    const files = isCurated(type) ? await changedFiles(entry, await to.find(hash), stem) : [];
    return to.write(hash, (current) => {
      const isSame =
        isDeepStrictEqual(current?.record, record) && (text ?? current?.text) === current?.text;
      return isSame && files.length === 0 ? undefined : { hash, type, record, path, text, files };
    });
  });
}

async function changedFiles(
  entry: Entry,
  current: Entry | undefined,
  stem: string,
): Promise<LocalFile[]> {
  const files: LocalFile[] = [];
  for (const file of entry.held) {
    const other = current?.held.find(({ path }) => path === file.path);
    if (other && (await other.sha256()) === (await file.sha256())) continue;
    const location = `${stem}-${files.length}`;
    await file.copyTo(location);
    files.push({ path: file.path, role: file.role, location });
  }
  return files;
}

/** A data repository has only links, so what lies nowhere but on the platform gets a link to that. */
function withOwnLinks(entry: Entry): ArchiveRecord {
  const record = structuredClone(entry.record);
  if (isCurated(entry.type)) return record;
  for (const file of downloadablesOf(entry.type, record)) {
    const url = heldCopyOf(entry, file)?.url;
    if (url && objectsOf(file['downloads']).length === 0) addDownload(file, url);
  }
  for (const attachment of objectsOf(record['attachments'])) {
    const url = heldCopyOf(entry, attachment)?.url;
    if (url) attachment['url'] ??= url;
  }
  return record;
}
