import { parentOf } from '@playfield/formats';
import { entryLink, markup } from '@playfield/pages';
import {
  authorFolder,
  directoryPage,
  entryPage,
  indexOf,
  SEARCH,
  trackPage,
  TYPE_NAMES,
} from './places';
import type { Site } from './site';

const MAX_RESULTS = 200;

/** A script, not JSON, since a page that is opened from a disk may fetch nothing. */
const INDEX = 'search-index.js';
const SCRIPT = 'search.js';

const SEARCH_SCRIPT = `const fold = (text) => text.normalize('NFKD').replace(/\\p{M}/gu, '').toLowerCase();
const [input, status, list] = ['q', 'status', 'results'].map((id) => document.getElementById(id));
const rows = self.searchIndex.map(([title, note, place, more = '']) => ({ title, note, place, name: fold(title), all: fold([title, note, more].join(' ')) }));
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function search() {
  const words = fold(input.value).split(/\\s+/).filter(Boolean);
  const rank = ({ name }) => (name === words.join(' ')) + words.every((word) => name.includes(word));
  const found = words.length ? rows.filter(({ all }) => words.every((word) => all.includes(word))) : [];
  const best = [2, 1, 0].flatMap((level) => found.filter((row) => rank(row) === level)).slice(0, ${MAX_RESULTS});
  list.replaceChildren(...best.map(({ title, note, place }) => {
    const row = element('li', { className: 'row' });
    row.append(element('a', { href: place, textContent: title }), element('span', { className: 'dim end', textContent: note }));
    return row;
  }));
  list.hidden = best.length === 0;
  status.textContent = words.length ? found.length + ' found' + (found.length > best.length ? '; these are the first ' + best.length : '') : '';
}

input.value = new URLSearchParams(location.search).get('q') ?? '';
input.addEventListener('input', search);
search();
`;

export function writeSearch(site: Site): void {
  const { entries, tracks, tree, authors } = site.archive;
  const aliases = new Map(authors.map((author) => [author.slug, author.aliases.join(' ')]));
  const names = new Map(entries.map(({ author_slug, author }) => [author_slug, author]));
  const rows = [
    ...entries.map((entry) => {
      const { name, game, type, gametype, author, record } = entry;
      const more = [gametype, record['title'], record['originalFilename']].filter(
        (text) => typeof text === 'string',
      );
      return [name, `${game} · ${TYPE_NAMES[type]} · ${author}`, entryPage(entry), more.join(' ')];
    }),
    ...[...names].map(([slug, name]) => [
      name,
      'Author',
      indexOf(authorFolder(slug)),
      aliases.get(slug) ?? '',
    ]),
    ...tracks.map((track) => [track.name, 'Rally-Sport track', trackPage(track), track.id]),
    ...tree
      .filter(({ path, kind }) => path !== '' && kind !== 'redirect' && kind !== 'missing')
      .map(({ name, path, metadata, description }) => [
        name,
        `Files: /${parentOf(path)}`,
        entryLink({ directory: directoryPage }, path),
        [...Object.values(metadata).flat(), description.slice(0, 200)].join(' '),
      ]),
  ];
  site.folder.write(
    INDEX,
    `self.searchIndex = [\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n];\n`,
  );
  site.folder.write(SCRIPT, SEARCH_SCRIPT);
  site.page(SEARCH, () => ({
    title: 'Search',
    head: markup`<script defer src="${INDEX}"></script><script defer src="${SCRIPT}"></script>`,
    body: markup`<form class="panel finder" role="search"><label>Name, author, game or metadata<input id="q" type="search" name="q" autofocus></label><button>Search</button></form>
<noscript><p class="alert">Search needs JavaScript.</p></noscript>
<p id="status" class="lead" role="status"></p><ul id="results" class="rows" hidden></ul>`,
  }));
}
