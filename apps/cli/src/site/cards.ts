import type { ArchiveEntry } from '@playfield/contracts';
import { type Html, markup, type Part, type View } from '@playfield/pages';
import { picturesOf } from './media';
import { entryPage } from './places';
import type { Href, Site } from './site';

const PER_PAGE = 120;

export interface Card {
  readonly place: string;
  readonly title: string;
  readonly note: string;
  /** Its cover is the first picture of these. */
  readonly entries?: readonly ArchiveEntry[];
}

export function cards(site: Site, href: Href, all: readonly Card[]): Html {
  const each = all.map(
    (card) =>
      markup`<a class="card" href="${href(card.place)}">${cover(site, href, card)}<div><strong>${card.title}</strong><span class="dim">${card.note}</span></div></a>\n`,
  );
  return markup`<div class="grid">${each}</div>`;
}

export function entryCards(site: Site, href: Href, entries: readonly ArchiveEntry[]): Html {
  const all = entries.map((entry) => ({
    place: entryPage(entry),
    title: entry.name,
    note: [entry.author, entry.release_date?.slice(0, 7)].filter(Boolean).join(' · '),
    entries: [entry],
  }));
  return cards(site, href, all);
}

export function chips(
  href: Href,
  label: string,
  choices: readonly (readonly [string, string])[],
  current?: string,
): Part {
  const each = choices.map(
    ([text, place]) =>
      markup`<a class="chip" href="${href(place)}"${place === current && markup` aria-current="true"`}>${text}</a>`,
  );
  return choices.length > 1 && markup`<nav class="chips" aria-label="${label}">${each}</nav>`;
}

/** Writes a list as `first`, then `first-2.html` and so on. Each links to its ends and its neighbours. */
export function writePaged<Item>(
  site: Site,
  first: string,
  items: readonly Item[],
  viewOf: (href: Href, items: Item[]) => View,
): void {
  const count = Math.max(Math.ceil(items.length / PER_PAGE), 1);
  const placeOf = (page: number): string =>
    page === 1 ? first : first.replace(/\.html$/, `-${page}.html`);
  for (let page = 1; page <= count; page++) {
    const near = [1, page - 2, page - 1, page, page + 1, page + 2, count].filter(
      (n) => n >= 1 && n <= count,
    );
    const choices = [...new Set(near)].map((n) => [`Page ${n}`, placeOf(n)] as const);
    site.page(placeOf(page), (href) => {
      const view = viewOf(href, items.slice((page - 1) * PER_PAGE, page * PER_PAGE));
      return { ...view, body: [view.body, chips(href, 'Pages', choices, placeOf(page))] };
    });
  }
}

function cover(site: Site, href: Href, { title, entries = [] }: Card): Html {
  for (const entry of entries) {
    const [picture] = picturesOf(entry);
    if (picture)
      return markup`<img class="cover" loading="lazy" alt="" src="${href(site.media.locate(picture.small))}">`;
  }
  const hue = [...title].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  const initials = (title.match(/(?<![\p{L}\p{N}])[\p{L}\p{N}]/gu) ?? []).slice(0, 2).join('');
  return markup`<span class="cover blank" style="--hue: ${hue}" aria-hidden="true">${initials.toUpperCase()}</span>`;
}
