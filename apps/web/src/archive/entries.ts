import type { Schema } from '@playfield/sdk';

export type Entry = Schema<'ArchiveEntry'>;
export type EntryType = Entry['type'];

/** One of each, and a shelf of them. */
export const TYPE_NAMES: Readonly<Record<EntryType, readonly [string, string]>> = {
  MAP: ['Map', 'Maps'],
  MAP_PACK: ['Map pack', 'Map packs'],
  SKIN: ['Skin', 'Skins'],
  MODEL: ['Model', 'Models'],
  VOICE: ['Voice', 'Voices'],
  MUTATOR: ['Mutator', 'Mutators'],
  ANNOUNCER: ['Announcer', 'Announcers'],
  GAMETYPE: ['Gametype', 'Gametypes'],
  DOCUMENT: ['Document', 'Documents'],
  MANAGED: ['Download', 'Patches and tools'],
  UNKNOWN: ['Unclassified', 'Unclassified'],
};

/** A record's value as text, unless it only says that nothing is known. */
export function known(value: unknown): string | undefined {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  return ['', 'Unknown', 'None'].includes(text) ? undefined : text;
}

/** A record's list, with plain names as items that have only a name. */
export function itemsOf(value: unknown): Record<string, unknown>[] {
  if (!Array.isArray(value)) return [];
  return value.map((item: unknown) =>
    typeof item === 'object' && item ? { ...item } : { name: item },
  );
}

export function shelfPath(filter: Record<string, string>): string {
  return `/mods?${new URLSearchParams(filter).toString()}`;
}

export function authorPath(slug: string): string {
  return `/mods/authors/${encodeURIComponent(slug)}`;
}
