import type { ArchiveRecord, ArchiveType } from '@playfield/contracts';
import { firstRow, lock, type Queryable, rows } from '@playfield/database';
import { factsOf, linkVariations, type Release, variationKey } from '@playfield/formats';
import type { EntityManager } from 'typeorm';

export interface StoredEntry extends Release {
  readonly content_id: number;
  readonly path: string;
  readonly text: string | null;
  readonly version: number;
}

export function findEntry(db: Queryable, hash: string): Promise<StoredEntry | undefined> {
  return firstRow(db, 'SELECT * FROM archive_entries WHERE hash = $1', [hash]);
}

export async function writeEntry(
  tx: EntityManager,
  { content_id, hash, type, path, text, record }: Omit<StoredEntry, 'version'>,
): Promise<void> {
  const columns = { hash, type, path, text, ...columnsOf(type, record) };
  const names = Object.keys(columns);
  await tx.query(
    `INSERT INTO archive_entries (content_id, ${names.join()})
     VALUES ($1, ${names.map((_, index) => `$${index + 2}`).join()})
     ON CONFLICT (content_id) DO UPDATE SET version = archive_entries.version + 1, updated_at = now(),
       ${names.map((name) => `${name} = excluded.${name}`).join()}`,
    [content_id, ...Object.values(columns)],
  );
}

/** Call this before any entry's row is locked, or two releases of one work deadlock. */
export async function lockWork(tx: EntityManager, release: Release): Promise<void> {
  const key = variationKey(release);
  if (key) await lock(tx, `archive-work:${key}`);
}

/** Only public releases are linked, so that none points at what visitors cannot open. */
export async function relinkWork(tx: EntityManager, release: Release): Promise<void> {
  const releases = await rows<StoredEntry>(
    tx,
    `SELECT e.* FROM archive_entries e JOIN contents c ON c.id = content_id
     WHERE variation_key = $1 AND published AND NOT restricted AND NOT held AND privacy = 'public'
     ORDER BY content_id FOR UPDATE OF e`,
    [variationKey(release)],
  );
  if (releases.length === 0) return;
  for (const changed of linkVariations(releases)) await writeEntry(tx, changed);
}

/** Frees the hash of content that is being deleted, and links what pointed at it anew. */
export async function removeEntry(tx: EntityManager, contentId: number): Promise<void> {
  const sql = 'DELETE FROM archive_entries WHERE content_id = $1 RETURNING *';
  const gone = await firstRow<StoredEntry>(tx, sql, [contentId]);
  if (gone) await relinkWork(tx, gone);
}

function columnsOf(type: ArchiveType, record: ArchiveRecord): Record<string, unknown> {
  const facts = Object.entries(factsOf(type, record)).filter(([name]) => name !== 'withdrawn');
  return {
    ...Object.fromEntries(facts),
    record: JSON.stringify(record),
    sort_name: factsOf(type, record).name.toLowerCase(),
    variation_key: variationKey({ type, record }) ?? null,
  };
}
