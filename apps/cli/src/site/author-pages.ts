import { counted, markup } from '@playfield/pages';
import { chips, entryCards, writePaged } from './cards';
import { authorFolder, AUTHORS, indexOf } from './places';
import { groupBy, type Site } from './site';

export function writeAuthors(site: Site): void {
  const aliases = new Map(site.archive.authors.map((author) => [author.slug, author.aliases]));
  const authors = [...groupBy(site.archive.entries, ({ author_slug }) => author_slug)].sort(
    ([a], [b]) => (a < b ? -1 : 1),
  );
  if (authors.length === 0) return;

  for (const [slug, entries] of authors) {
    const others = aliases.get(slug) ?? [];
    writePaged(site, indexOf(authorFolder(slug)), entries, (href, some) => ({
      title: entries[0].author,
      trail: [{ label: 'Authors', href: href(indexOf(AUTHORS)) }],
      lead: [
        counted(entries.length, 'entry', 'entries'),
        others.length > 0 && `. Also known as ${others.join(', ')}`,
      ],
      body: entryCards(site, href, some),
    }));
  }

  const letters = groupBy(authors, ([slug]) => /^[a-z]/.exec(slug)?.[0] ?? 'other');
  const lists = [
    { label: 'A to Z', place: indexOf(AUTHORS), some: authors },
    ...[...letters].map(([letter, some]) => ({
      label: letter === 'other' ? 'Other' : letter.toUpperCase(),
      place: `${AUTHORS}/letter-${letter}.html`,
      some,
    })),
  ];
  const choices = lists.map(({ label, place }) => [label, place] as const);
  for (const { label, place, some } of lists) {
    writePaged(site, place, some, (href, shown) => {
      const rows = shown.map(
        ([slug, entries]) =>
          markup`<li class="row"><a href="${href(indexOf(authorFolder(slug)))}">${entries[0].author}</a><span class="dim end">${counted(entries.length, 'entry', 'entries')}</span></li>`,
      );
      return {
        title: some === authors ? 'Authors' : `Authors: ${label}`,
        body: [chips(href, 'Letters', choices, place), markup`<ul class="rows">${rows}</ul>`],
      };
    });
  }
}
