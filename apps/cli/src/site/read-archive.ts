import {
  type ArchiveAuthor,
  type ArchiveEntry,
  gather,
  type Track,
  type TreeEntry,
} from '@playfield/contracts';
import type { Client } from '@playfield/sdk';
import { eachInParallel, wholeTree } from '../file-tree/transfers';

/** All that a visitor can find, read before the first page is written. */
export interface Archive {
  /** By name. */
  readonly entries: readonly ArchiveEntry[];
  /** Markdown, by the entry's hash. */
  readonly texts: ReadonlyMap<string, string>;
  /** Those who have a record, and so may have aliases. */
  readonly authors: readonly ArchiveAuthor[];
  readonly tracks: readonly Track[];
  readonly tree: readonly TreeEntry[];
  /** The deeper entries that each directory's Index names. */
  readonly mentions: ReadonlyMap<string, TreeEntry[]>;
}

export async function readArchive(api: Client): Promise<Archive> {
  const [entries, authors, tracks, tree] = await Promise.all([
    gather((cursor) => api.archive.list({ cursor, limit: 100 })),
    gather((cursor) => api.archive.listAuthors({ cursor, limit: 100, recorded: true })),
    gather((cursor) => api.tracks.list({ cursor, limit: 100 })),
    wholeTree(api),
  ]);
  const texts = new Map<string, string>();
  await eachInParallel(
    entries.items.filter(({ has_text }) => has_text),
    'texts',
    async ({ hash }) => texts.set(hash, (await api.archive.get({ hash })).text ?? ''),
  );
  const mentions = new Map<string, TreeEntry[]>();
  await eachInParallel(
    tree.filter(({ counts }) => counts?.directories),
    'directories',
    async ({ path }) => {
      const deeper = await gather((cursor) =>
        api.tree.list({ mentioned_in: path, cursor, limit: 1_000 }),
      );
      mentions.set(path, deeper.items);
    },
  );
  return {
    entries: entries.items,
    texts,
    authors: authors.items,
    tracks: tracks.items,
    tree,
    mentions,
  };
}
