import type { EntryMetadata, RankedEntry } from '@playfield/contracts';

export interface Listing {
  readonly entries: RankedEntry[];
  readonly offset: number;
  readonly total: number;
  /** Of the whole window, whatever the filter. */
  readonly unfilteredTotal: number;
}

/** One window's ranking, whether it is open in Redis or closed in Postgres. */
export interface Standings {
  page(offset: number, limit: number): Promise<Listing>;
  /** The top, if the player has no entry. */
  around(userId: string, limit: number): Promise<Listing>;
  /** The entries of those players who have one, the best first. */
  among(userIds: readonly string[]): Promise<Listing>;
}

/** How many entries come before the player on a page around them. */
export function entriesAbove(limit: number): number {
  return Math.floor(limit / 2);
}

/** At either end of the ranking the page slides, so that it stays full. */
export function offsetAround(rank: number | undefined, limit: number, total: number): number {
  return rank ? Math.max(0, Math.min(rank - 1 - entriesAbove(limit), total - limit)) : 0;
}

export function rankedEntry(
  user_id: string,
  score: number,
  rank: number,
  metadata?: string | null,
): RankedEntry {
  return metadata
    ? { user_id, score, rank, metadata: JSON.parse(metadata) as EntryMetadata }
    : { user_id, score, rank };
}

export function listing(entries: RankedEntry[], offset: number, total: number): Listing {
  return { entries, offset, total, unfilteredTotal: total };
}
