import { copyFile, realpath } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { type ArchiveRecord, DomainError } from '@playfield/contracts';
import { downloadablesOf, identify, lineOf } from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { runBatch } from '../batch';
import { ifAbsent, withTemporaryFile } from '../disk';
import { fileNameOf, heldCopyOf } from '../download';
import type { BatchFlags, RepositoryFlags, SelectionFlags } from '../flags';
import { editRecord, openRepository, select } from '../repository/open';
import type { Entry, LocalFile } from '../repository/repository';
import { addDownload, copyTo, openStores, storedName } from '../stores/stores';

interface SyncFlags extends RepositoryFlags, SelectionFlags, BatchFlags {
  readonly files?: string;
}

export async function sync(flags: SyncFlags): Promise<void> {
  const { content: store } = openStores(flags);
  const repository = await openRepository(flags, 'changes');
  if (!store && !repository.holdsContent)
    throw new SetupError('Choose where the files go with --store.');
  const items: { entry: Entry; file: ArchiveRecord; localFile: string }[] = [];
  for (const type of ['GAMETYPE', 'MANAGED'] as const) {
    if (flags.type && flags.type !== type) continue;
    for await (const entry of select(repository, { ...flags, type })) {
      for (const file of downloadablesOf(type, entry.record)) {
        const localFile = lineOf(file['localFile']);
        if (localFile && file['synced'] !== true) items.push({ entry, file, localFile });
      }
    }
  }

  await runBatch({
    items,
    concurrency: flags.concurrency,
    nameOf: ({ entry, localFile }) => `${entry.path}, ${localFile}`,
    work: ({ entry, file, localFile }) =>
      withTemporaryFile(async (location) => {
        const held = heldCopyOf(entry, file);
        await (held?.copyTo(location) ?? copyFile(await within(flags.files, localFile), location));
        const { sha1: hash, size: fileSize } = await identify(location);
        const facts = { originalFilename: fileNameOf(file), hash, fileSize, synced: true };
        const url = store && (await copyTo(store, storedName(entry, facts), location));
        const kept: LocalFile = { path: facts.originalFilename, role: 'file', location };
        await editRecord(repository, entry.hash, (record) => {
          for (const own of downloadablesOf(entry.type, record)) {
            if (own['localFile'] !== file['localFile']) continue;
            Object.assign(own, facts);
            if (url) addDownload(own, url);
          }
          return { files: held || !repository.holdsContent ? [] : [kept] };
        });
        return 'synced';
      }),
  });
}

/** Records come from other people, and must not have just any file of this machine published. */
async function within(folder: string | undefined, path: string): Promise<string> {
  const root = folder && (await realpath(folder).catch(ifAbsent));
  const real = root && (await realpath(resolve(root, path)).catch(ifAbsent));
  if (real?.startsWith(root + sep)) return real;
  throw new DomainError(
    'NOT_FOUND',
    'It is neither beside its record nor in the folder that --files names.',
  );
}
