import { createHash } from 'node:crypto';
import {
  type ArchiveRecord,
  type ArchiveType,
  archiveType,
  CURATED_TYPES,
} from '@playfield/contracts';
import { withoutGametypePrefix } from '../unreal/gametypes';
import { archiveSlug, authorSlug, safeName } from './slugs';

export const UNKNOWN = 'Unknown';

/** What an entry is filed and found by. A record may lack any key, or have it in another type. */
export interface RecordFacts {
  readonly game: string;
  readonly name: string;
  readonly letter: string;
  readonly gametype: string | null;
  readonly author: string;
  readonly author_slug: string;
  readonly also_types: ArchiveType[];
  readonly release_date: string | null;
  readonly variation_of: string | null;
  readonly bytes: number;
  readonly withdrawn: boolean;
}

const TYPE_FOLDERS: Partial<Record<ArchiveType, string>> = {
  MAP: 'Maps',
  MAP_PACK: 'MapPacks',
  SKIN: 'Skins',
  MODEL: 'Models',
  VOICE: 'Voices',
  MUTATOR: 'Mutators',
  ANNOUNCER: 'Announcers',
};

export function isCurated(type: ArchiveType): boolean {
  return CURATED_TYPES.some((curated) => curated === type);
}

/** A curated entry has no one file, so it is known by where it lies. */
export function curatedHash(path: string): string {
  return createHash('sha1').update(path).digest('hex');
}

/** A value as one line of at most 255 characters, or nothing if it is blank or no text. */
export function lineOf(value: unknown): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const line = String(value).replace(/\p{Cc}+/gu, ' ');
  return line.trim().slice(0, 255).toWellFormed().trim() || undefined;
}

/** The objects of a list in a record. They are the record's own, so a change to one shows in it. */
export function objectsOf(value: unknown): ArchiveRecord[] {
  if (!Array.isArray(value)) return [];
  return value.filter((item): item is ArchiveRecord => typeof item === 'object' && item !== null);
}

export function factsOf(type: ArchiveType, record: ArchiveRecord): RecordFacts {
  // A document's `name` is that of its Markdown file.
  const titled = type === 'DOCUMENT' || type === 'MANAGED';
  const name = lineOf(record[titled ? 'title' : 'name']) ?? UNKNOWN;
  const author = lineOf(record['author']) ?? UNKNOWN;
  const released = lineOf(record['releaseDate'] ?? record['createdDate']);
  const { alsoTypes } = record;
  return {
    game: lineOf(record['game']) ?? UNKNOWN,
    name,
    letter: letterOf(type === 'MAP' ? withoutGametypePrefix(name) : name),
    gametype: lineOf(record['gametype']) ?? null,
    author,
    author_slug: authorSlug(author),
    also_types: archiveType.options.filter(
      (other) => other !== type && Array.isArray(alsoTypes) && alsoTypes.includes(other),
    ),
    release_date: released && /^\d{4}/.test(released) ? released : null,
    variation_of: lineOf(record['variationOf']) ?? null,
    bytes: downloadablesOf(type, record).reduce((sum, { fileSize }) => sum + sizeOf(fileSize), 0),
    withdrawn: record['deleted'] === true || record['published'] === false,
  };
}

/** The parts of a record that each stand for one file, with its `hash` and its `downloads`. */
export function downloadablesOf(type: ArchiveType, record: ArchiveRecord): ArchiveRecord[] {
  const live = (value: unknown): ArchiveRecord[] =>
    objectsOf(value).filter(({ deleted }) => deleted !== true);
  if (type === 'GAMETYPE') return live(record['releases']).flatMap(({ files }) => live(files));
  if (type === 'MANAGED') return live(record['downloads']);
  return type === 'DOCUMENT' ? [] : [record];
}

export interface Link {
  readonly name: string;
  readonly url: string;
}

export function mirrorsOf(type: ArchiveType, record: ArchiveRecord): Link[] {
  return downloadablesOf(type, record).flatMap((file) =>
    objectsOf(file['downloads'])
      .filter(({ state }) => state !== 'MISSING')
      .flatMap(({ url }) => link(file['originalFilename'] ?? file['title'], url)),
  );
}

export function imagesOf(record: ArchiveRecord): Link[] {
  return objectsOf(record['attachments'])
    .filter(({ type }) => type === 'IMAGE')
    .flatMap(({ name, url }) => link(name, url));
}

/** The folder of an indexed entry, below `content/` in a data repository and at a store's root. */
export function shelfOf(type: ArchiveType, hash: string, record: ArchiveRecord): string {
  const { game, gametype, letter } = factsOf(type, record);
  const kind = [TYPE_FOLDERS[type] ?? UNKNOWN, ...(type === 'MAP' ? [gametype ?? UNKNOWN] : [])];
  const steps = [game, ...kind, letter, hash.slice(0, 1), hash.slice(1, 2), hash.slice(2, 8)];
  return steps.map(safeName).join('/');
}

export function recordPath(type: ArchiveType, hash: string, record: ArchiveRecord): string {
  const slug = archiveSlug(factsOf(type, record).name);
  return `content/${shelfOf(type, hash, record)}/${slug}_[${hash.slice(0, 8)}].yml`;
}

function link(name: unknown, url: unknown): Link[] {
  const isHttp = typeof url === 'string' && /^https?:\/\//i.test(url);
  return isHttp ? [{ name: lineOf(name) ?? UNKNOWN, url }] : [];
}

function letterOf(name: string): string {
  const initial = /[A-Z\d]/.exec(name.normalize('NFD').toUpperCase())?.[0] ?? '0';
  return /\d/.test(initial) ? '0' : initial;
}

function sizeOf(value: unknown): number {
  return Number.isInteger(value) && Number(value) > 0 && Number(value) < 2 ** 40
    ? Number(value)
    : 0;
}
