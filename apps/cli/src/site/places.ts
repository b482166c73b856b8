import { createHash } from 'node:crypto';
import type { ArchiveEntry, ArchiveType, Track } from '@playfield/contracts';
import { archiveSlug, joinPath } from '@playfield/formats';

// Where each page lies, from the top of the site.

export const TYPE_NAMES: Readonly<Record<ArchiveType, string>> = {
  MAP: 'Maps',
  MAP_PACK: 'Map packs',
  GAMETYPE: 'Gametypes',
  SKIN: 'Skins',
  MODEL: 'Models',
  VOICE: 'Voices',
  MUTATOR: 'Mutators',
  ANNOUNCER: 'Announcers',
  MANAGED: 'Patches and tools',
  DOCUMENT: 'Documents',
  UNKNOWN: 'Other files',
};

export const HOME = 'index.html';
export const SEARCH = 'search.html';
export const AUTHORS = 'authors';
export const DOCUMENTS = 'documents';
export const TRACKS = 'tracks';

/**
 * Users' text as the name of a folder. Where a slug loses anything it gets a hash, so that no two
 * names meet, even on a disk that ignores letter case, and none depends on what else there is.
 */
export function step(name: string): string {
  const slug = archiveSlug(name).slice(0, 48);
  const isExact = slug === name && !/^(con|prn|aux|nul|com\d|lpt\d)$/.test(slug);
  return isExact ? slug : `${slug}~${createHash('sha1').update(name).digest('hex').slice(0, 6)}`;
}

export function indexOf(folder: string): string {
  return `${folder}/index.html`;
}

/** The folder of a game, of one of its types, or of one gametype of that. */
export function shelfFolder(game: string, type?: ArchiveType, gametype?: string | null): string {
  return joinPath(
    'games',
    step(game.toLowerCase().replaceAll(' ', '-')),
    type ? archiveSlug(TYPE_NAMES[type]) : '',
    gametype ? step(gametype.toLowerCase().replaceAll(' ', '-')) : '',
  );
}

export function entryPage({ hash, name }: ArchiveEntry): string {
  return `entries/${hash.slice(0, 2)}/${archiveSlug(name)}-${hash.slice(0, 12)}.html`;
}

export function authorFolder(slug: string): string {
  return `${AUTHORS}/${step(slug)}`;
}

export function trackPage({ id }: Track): string {
  return `${TRACKS}/${id}.html`;
}

export function directoryPage(path: string): string {
  return indexOf(joinPath('tree', ...path.split('/').filter(Boolean).map(step)));
}
