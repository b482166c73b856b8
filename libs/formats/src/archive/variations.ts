import type { ArchiveRecord, ArchiveType } from '@playfield/contracts';
import { factsOf, isCurated } from './records';

export interface Release {
  readonly hash: string;
  readonly type: ArchiveType;
  readonly record: ArchiveRecord;
}

/** Equal for the releases of one work, and absent for what has no variations. */
export function variationKey({ type, record }: Omit<Release, 'hash'>): string | undefined {
  const { game, name, author_slug, withdrawn } = factsOf(type, record);
  if (type === 'UNKNOWN' || isCurated(type) || withdrawn) return undefined;
  return JSON.stringify([game, type, name, author_slug]).toLowerCase();
}

/**
 * Points every release of one work at the newest, and gives those whose records change by that.
 * Among releases of one month the hash decides, so that the order of arrival does not.
 */
export function linkVariations<Item extends Release>(releases: readonly Item[]): Item[] {
  const rank = ({ type, record, hash }: Item): string =>
    `${factsOf(type, record).release_date ?? ''} ${hash}`;
  const newest = releases.reduce((best, item) => (rank(item) > rank(best) ? item : best));
  return releases.flatMap((item) => {
    const wanted = item === newest ? undefined : newest.hash;
    if ((item.record['variationOf'] ?? undefined) === wanted) return [];
    const record: ArchiveRecord = { ...item.record, variationOf: wanted };
    if (!wanted) delete record['variationOf'];
    return [{ ...item, record }];
  });
}
