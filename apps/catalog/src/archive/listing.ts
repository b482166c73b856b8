import type { ArchiveRecord, ArchiveType, ContentType } from '@playfield/contracts';
import { factsOf, lineOf, UNKNOWN } from '@playfield/formats';
import type { ContentRecord } from '../contents/content.entity';

const KINDS: Readonly<Record<ArchiveType, readonly [ContentType, string]>> = {
  MAP: ['map', 'map'],
  MAP_PACK: ['map', 'map pack'],
  SKIN: ['texture', 'skin'],
  MODEL: ['model', 'model'],
  VOICE: ['sound', 'voice'],
  ANNOUNCER: ['sound', 'announcer'],
  MUTATOR: ['content', 'mutator'],
  UNKNOWN: ['content', 'file'],
  GAMETYPE: ['content', 'gametype'],
  DOCUMENT: ['content', 'document'],
  MANAGED: ['content', 'download'],
};

export type Listing = Pick<
  ContentRecord,
  'type' | 'name' | 'description' | 'tags' | 'published' | 'privacy'
>;

/** An entry as the rest of the catalog sees it. Its first sentence is there for search to find. */
export function listingOf(type: ArchiveType, record: ArchiveRecord): Listing {
  const { game, name, author, gametype, also_types, withdrawn } = factsOf(type, record);
  const [contentType, noun] = KINDS[type];
  const known = (text: string | null, before: string = ''): string =>
    text && text !== UNKNOWN ? before + text : '';
  const what = [known(gametype), noun, known(game, 'for '), known(author, 'by ')];
  const { description } = record;
  const own = typeof description === 'string' && description !== 'None' ? description : '';
  const summary = `${lineOf(record['title']) ?? name}: ${what.filter(Boolean).join(' ')}.`;
  const nouns = [noun, ...also_types.map((other) => KINDS[other][1])];
  const tags = ['archive', known(game), ...nouns, known(gametype)].filter(Boolean);
  return {
    type: contentType,
    name,
    description: `${summary}\n\n${own.replaceAll('||', '\n\n')}`
      .slice(0, 10_000)
      .trim()
      .toWellFormed(),
    tags: [...new Set(tags.map((tag) => tag.toLowerCase().slice(0, 40).toWellFormed()))],
    published: !withdrawn,
    privacy: type === 'UNKNOWN' ? 'unlisted' : 'public',
  };
}
