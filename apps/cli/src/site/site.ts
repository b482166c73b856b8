import {
  type Frame,
  type Link,
  type Markdown,
  markup,
  renderPage,
  type View,
} from '@playfield/pages';
import type { Media } from './media';
import { AUTHORS, directoryPage, DOCUMENTS, HOME, indexOf, SEARCH, TRACKS } from './places';
import type { Archive } from './read-archive';
import type { SiteFolder } from './site-folder';

export const STYLES = 'site.css';

/** Turns a place from the top of the site into a link from the page that is being written. */
export type Href = (place: string) => string;

/** What every part of the site is written from, and to. */
export class Site {
  /** For the sitemap. */
  readonly pages: string[] = [];
  /** Those that have something in them. */
  readonly sections: Link[];

  constructor(
    readonly folder: SiteFolder,
    readonly title: string,
    readonly archive: Archive,
    readonly media: Media,
    readonly markdown: Markdown,
  ) {
    const { entries, tracks, tree } = archive;
    const all = [
      [entries.length > 0, 'Authors', indexOf(AUTHORS)],
      [entries.some(({ type }) => type === 'DOCUMENT'), 'Documents', indexOf(DOCUMENTS)],
      [tracks.length > 0, 'Tracks', indexOf(TRACKS)],
      [tree.length > 1, 'Files', directoryPage('')],
    ] as const;
    this.sections = all.flatMap(([filled, label, href]) => (filled ? [{ label, href }] : []));
  }

  /** All links are relative and name a file, so the site works from a disk and below any path. */
  page(place: string, viewOf: (href: Href) => View, listed: boolean = true): void {
    const top = '../'.repeat(place.split('/').length - 1);
    const href: Href = (other) => (/^https?:\/\//i.test(other) ? other : top + other);
    const frame: Frame = {
      home: { label: this.title, href: href(HOME) },
      sections: this.sections.map((section) => ({ ...section, href: href(section.href) })),
      stylesheet: href(STYLES),
      corner:
        place !== SEARCH &&
        markup`<form action="${href(SEARCH)}" role="search"><input type="search" name="q" placeholder="Search" aria-label="Search"></form>`,
    };
    this.folder.write(place, renderPage(frame, viewOf(href)));
    if (listed) this.pages.push(place);
  }
}

/** In the order in which each key first comes. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
