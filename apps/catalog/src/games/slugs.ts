import { fold } from '../search/fold';

/** A slug is also a host name's label, which holds 63 characters. This leaves room for a suffix. */
const MAX_STEM_LENGTH = 50;

/** Words that stand, or may come to stand, where a slug does in a path or a host name. */
const RESERVED = new Set([
  'admin',
  'api',
  'assets',
  'docs',
  'games',
  'mail',
  'me',
  'new',
  'portal',
  'search',
  'self',
  'static',
  'user',
  'users',
  'www',
]);

export function isReserved(slug: string): boolean {
  return RESERVED.has(slug);
}

/** The slugs that a game may take, in order of preference. The last is its alone, by its id. */
export function slugCandidates(name: string, id: number): string[] {
  const stem = fold(name)
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, MAX_STEM_LENGTH)
    .replace(/^-|-$/g, '');
  // No stem has a double hyphen, so no other game's name can lead to the last candidate.
  const own = `game--${id}`;
  if (stem === '') return [`game-${id}`, own];
  const numbered = Array.from({ length: 8 }, (_, index) => `${stem}-${index + 2}`);
  return [...(RESERVED.has(stem) ? [] : [stem]), ...numbered, `${stem}-${id}`, own];
}
