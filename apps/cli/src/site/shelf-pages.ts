import { type ArchiveEntry, type ArchiveType, archiveType } from '@playfield/contracts';
import { counted, markup } from '@playfield/pages';
import { cards, chips, entryCards, writePaged } from './cards';
import { DOCUMENTS, entryPage, indexOf, shelfFolder, TYPE_NAMES } from './places';
import { groupBy, type Site } from './site';

type Entries = readonly ArchiveEntry[];
type Choices = (readonly [string, string])[];

interface Shelf {
  readonly folder: string;
  readonly title: string;
  readonly trail: Choices;
  readonly gametypes: Choices;
  readonly entries: Entries;
}

/** Lists by game, then type, then gametype, and each of those by letter. */
export function writeShelves(site: Site): void {
  for (const [folder, entries] of groupBy(site.archive.entries, ({ game }) => shelfFolder(game))) {
    const { game } = entries[0];
    const types = archiveType.options
      .map(
        (type) =>
          [
            type,
            entries.filter((one) => one.type === type || one.also_types.includes(type)),
          ] as const,
      )
      .filter(([, some]) => some.length > 0);
    const shelves = types.map(([type, some]) => ({
      place: indexOf(shelfFolder(game, type)),
      title: TYPE_NAMES[type],
      note: counted(some.length, 'entry', 'entries'),
      entries: some,
    }));
    site.page(indexOf(folder), (href) => ({
      title: game,
      lead: counted(entries.length, 'entry', 'entries'),
      body: cards(site, href, shelves),
    }));
    for (const [type, some] of types) writeType(site, game, type, some);
  }
  writeDocuments(site);
}

function writeType(site: Site, game: string, type: ArchiveType, entries: Entries): void {
  const [folder, title] = [shelfFolder(game, type), TYPE_NAMES[type]];
  const typed = entries.filter(({ gametype }) => gametype);
  const groups = [...groupBy(typed, ({ gametype }) => shelfFolder(game, type, gametype))].sort(
    ([a], [b]) => (a < b ? -1 : 1),
  );
  const gametypes: Choices = [
    ['All gametypes', indexOf(folder)],
    ...groups.map(([place, [{ gametype }]]) => [gametype ?? '', indexOf(place)] as const),
  ];
  const trail: Choices = [[game, indexOf(shelfFolder(game))]];
  writeShelf(site, { folder, title, trail, gametypes, entries });
  for (const [place, some] of groups) {
    writeShelf(site, {
      folder: place,
      title: some[0].gametype ?? '',
      trail: [...trail, [title, indexOf(folder)]],
      gametypes,
      entries: some,
    });
  }
}

function writeShelf(site: Site, { folder, title, trail, gametypes, entries }: Shelf): void {
  const letters = [...groupBy(entries, ({ letter }) => letter)].sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  const lists = [
    { label: 'A to Z', place: indexOf(folder), some: entries },
    ...letters.map(([letter, some]) => ({
      label: letter === '0' ? '0–9' : letter,
      place: `${folder}/letter-${letter.toLowerCase()}.html`,
      some,
    })),
  ];
  const choices = lists.map(({ label, place }) => [label, place] as const);
  for (const { label, place, some } of lists) {
    writePaged(site, place, some, (href, shown) => ({
      title: some === entries ? title : `${title}: ${label}`,
      trail: trail.map(([text, above]) => ({ label: text, href: href(above) })),
      body: [
        chips(href, 'Gametypes', gametypes, indexOf(folder)),
        chips(href, 'Letters', choices, place),
        entryCards(site, href, shown),
      ],
    }));
  }
}

function writeDocuments(site: Site): void {
  const documents = site.archive.entries.filter(({ type }) => type === 'DOCUMENT');
  if (documents.length === 0) return;
  writePaged(site, indexOf(DOCUMENTS), documents, (href, some) => {
    const rows = some.map(
      (entry) =>
        markup`<li class="row"><a href="${href(entryPage(entry))}">${entry.name}</a><span class="dim end">${entry.game} · ${entry.author}</span></li>`,
    );
    return {
      title: 'Documents',
      lead: counted(documents.length, 'document'),
      body: markup`<ul class="rows">${rows}</ul>`,
    };
  });
}
