import { unescape } from 'node:querystring';
import type { ArchiveEntry } from '@playfield/contracts';
import { downloadablesOf, lineOf, mirrorsOf, objectsOf, UNKNOWN } from '@playfield/formats';
import {
  anchor,
  facts,
  type Link,
  markup,
  type Part,
  sizeInWords,
  type View,
} from '@playfield/pages';
import { entryCards } from './cards';
import { heldSource, isPicture, picturesOf } from './media';
import { authorFolder, entryPage, indexOf, shelfFolder, TYPE_NAMES } from './places';
import { groupBy, type Href, type Site } from './site';

const MAX_VARIATIONS = 24;
/** The lists of a record that say what is in it. */
const HOLDINGS = {
  maps: 'Maps',
  skins: 'Skins',
  faces: 'Faces',
  models: 'Models',
  voices: 'Voices',
  announcers: 'Announcers',
  mutators: 'Mutators',
  weapons: 'Weapons',
  vehicles: 'Vehicles',
} as const;

export function writeEntries(site: Site): void {
  const works = groupBy(site.archive.entries, ({ hash, variation_of }) => variation_of ?? hash);
  for (const releases of works.values()) {
    for (const entry of releases) {
      const others = releases.slice(0, MAX_VARIATIONS + 1).filter((other) => other !== entry);
      site.page(entryPage(entry), (href) => entryView(site, href, entry, others));
    }
  }
}

function entryView(site: Site, href: Href, entry: ArchiveEntry, variations: ArchiveEntry[]): View {
  const { game, type, gametype, record } = entry;
  const shelf = (label: string, folder: string): Link => ({ label, href: href(indexOf(folder)) });
  const text = site.archive.texts.get(entry.hash);
  const ownFile = (target: string): string | undefined => {
    const file = entry.files.find(({ path }) => path === unescape(target).replace(/^\.\//, ''));
    return file && href(site.media.locate(heldSource(file)));
  };
  const gallery = type !== 'DOCUMENT' && galleryOf(site, href, entry);
  const about = markup`<div><div class="panel">${factsOf(href, entry)}</div>${downloadsOf(site, href, entry)}</div>`;
  const description = stated(record['description']);
  return {
    title: entry.name,
    trail: [
      shelf(game, shelfFolder(game)),
      shelf(TYPE_NAMES[type], shelfFolder(game, type)),
      ...(gametype ? [shelf(gametype, shelfFolder(game, type, gametype))] : []),
    ],
    lead: description?.replaceAll('||', ' '),
    body: [
      gallery ? markup`<div class="split">${gallery}${about}</div>` : about,
      text &&
        markup`<div class="panel"><div class="prose">${site.markdown(text, ownFile)}</div></div>`,
      Object.entries(HOLDINGS).map(([key, title]) => section(title, holdingsOf(record[key]))),
      section('Files in it', packedFilesOf(entry)),
      section('Needs', dependenciesOf(record['dependencies'])),
      variations.length > 0 && markup`<h2>Other releases</h2>${entryCards(site, href, variations)}`,
    ],
  };
}

function galleryOf(site: Site, href: Href, entry: ArchiveEntry): Part {
  const pictures = picturesOf(entry).map(({ name, full, small }, index) => {
    const [target, shown] = [full, index === 0 ? full : small].map((source) =>
      href(site.media.locate(source)),
    );
    return markup`<a href="${target}"><img class="cover" src="${shown}" alt="${name}"></a>`;
  });
  return pictures.length > 0 && markup`<div class="gallery">${pictures}</div>`;
}

function factsOf(href: Href, entry: ArchiveEntry): Part {
  const { record, name, author, author_slug } = entry;
  const title = stated(record['title']);
  const { fileSize, hash } = record;
  return facts([
    ['Title', title !== name && title],
    ['Author', anchor({ label: author, href: href(indexOf(authorFolder(author_slug))) })],
    ['Gametype', entry.gametype],
    ['Players', stated(record['playerCount'])],
    ['Released', entry.release_date?.slice(0, 10)],
    ['File', stated(record['originalFilename'])],
    ['Size', typeof fileSize === 'number' && sizeInWords(fileSize)],
    ['SHA-1', typeof hash === 'string' && markup`<code>${hash}</code>`],
  ]);
}

function downloadsOf(site: Site, href: Href, { type, record, files }: ArchiveEntry): Part {
  const held = files
    .filter((file) => !isPicture(file))
    .map(
      (file) =>
        markup`<li class="row"><a class="button" href="${href(site.media.locate(heldSource(file)))}">Download ${file.path}</a><span class="dim end">${sizeInWords(file.size)}</span></li>`,
    );
  const mirrors = mirrorsOf(type, record)
    .filter(({ url }) => URL.canParse(url))
    .map(
      ({ name, url }) =>
        markup`<li class="row"><a href="${url}" rel="nofollow noreferrer">${name}</a><span class="dim end">Mirror at ${new URL(url).host}</span></li>`,
    );
  if (held.length + mirrors.length > 0) return markup`<ul class="rows">${held}${mirrors}</ul>`;
  return (
    downloadablesOf(type, record).length > 0 &&
    markup`<p class="alert">No copy of this is known.</p>`
  );
}

type Row = readonly [name: string | undefined, note?: string];

function holdingsOf(list: unknown): Row[] {
  if (!Array.isArray(list)) return [];
  return list.map((item): Row => {
    const [part] = objectsOf([item]);
    if (!part) return [lineOf(item)];
    const notes = ['title', 'author', 'description'].flatMap((key) => stated(part[key]) ?? []);
    return [lineOf(part['name']), notes.join(' · ')];
  });
}

function packedFilesOf({ record }: ArchiveEntry): Row[] {
  return objectsOf(record['files']).map(({ name, fileSize }) => [
    lineOf(name),
    typeof fileSize === 'number' ? sizeInWords(fileSize) : undefined,
  ]);
}

function dependenciesOf(byFile: unknown): Row[] {
  const needed = objectsOf([byFile]).flatMap((lists) => Object.values(lists).flatMap(objectsOf));
  return [
    ...new Map(
      needed.map(({ name, status }) => [
        lineOf(name),
        status === 'OK' ? 'Included' : status === 'PARTIAL' ? 'Partly included' : 'Not included',
      ]),
    ),
  ];
}

function section(title: string, rows: Row[]): Part {
  const items = rows.flatMap(([name, note]) =>
    name
      ? markup`<li class="row"><span>${name}</span><span class="dim end">${note}</span></li>`
      : [],
  );
  return items.length > 0 && markup`<h2>${title}</h2><ul class="rows">${items}</ul>`;
}

/** Records have words of their own for "nothing". */
function stated(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : lineOf(value);
  return text && text !== UNKNOWN && text !== 'None' ? text : undefined;
}
