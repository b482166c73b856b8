import type { MemberList, TreeEntry } from '@playfield/contracts';
import {
  anchorOf,
  baseName,
  comparePaths,
  parentOf,
  relativePath,
  stepsTo,
} from '@playfield/formats';
import { type Html, markup, type Part } from './html';
import { emptyNotice, facts, type Link, type View } from './layout';
import type { Markdown } from './markdown';
import { entryLink, outsideLinkOf, type TreeLinks, treeResolver } from './tree-links';
import { counted, dayOf, sizeInWords } from './wording';

const TREE_TITLE = 'Files';

export interface Listing {
  readonly directory: TreeEntry;
  readonly entries: readonly TreeEntry[];
  /** What lies deeper, and this directory's Index describes. */
  readonly mentioned: readonly TreeEntry[];
}

/** The pages of the file tree, for the gateway and for the static site. */
export class TreeViews {
  constructor(
    private readonly links: TreeLinks,
    private readonly markdown: Markdown,
  ) {}

  directory({ directory, entries, mentioned }: Listing): View {
    const { path, counts } = directory;
    const opens = ({ kind, link }: TreeEntry): boolean => (link?.kind ?? kind) === 'directory';
    const groups = [
      ['Directories', entries.filter(opens)],
      ['Files', entries.filter((entry) => !opens(entry))],
      ['Further down', mentioned],
    ] as const;
    const about = [...this.descriptions(directory), this.metadata(directory)].filter(Boolean);
    return {
      title: directory.name || TREE_TITLE,
      trail: this.trail(path),
      lead: `${counted(counts?.directories ?? 0, 'directory', 'directories')} and ${counted(counts?.files ?? 0, 'file')}`,
      body: [
        about.length > 0 && markup`<div class="panel">${about}</div>`,
        groups.map(
          ([title, group]) =>
            group.length > 0 && markup`<h2>${title}</h2>${this.rows(group, path)}`,
        ),
        entries.length === 0 && emptyNotice('Nothing is here yet.'),
      ],
    };
  }

  directories(all: readonly TreeEntry[]): View {
    const rows = all
      .toSorted((a, b) => comparePaths(a.path, b.path))
      .map(
        (
          entry,
        ) => markup`<li class="row"><a href="${this.links.directory(entry.path)}">${entry.path}/</a>
<span class="dim end">${summaryOf(entry)}</span></li>`,
      );
    return {
      title: 'All directories',
      trail: [{ label: TREE_TITLE, href: this.links.directory('') }],
      lead: counted(all.length, 'directory', 'directories'),
      body: markup`<ul class="rows">${rows}</ul>`,
    };
  }

  members(file: TreeEntry, { items }: MemberList, open: (name: string) => string): View {
    const rows = items.map(
      ({ name, size }) => markup`<li class="row"><a href="${open(name)}">${name}</a>
<span class="dim end">${sizeInWords(size)}</span></li>`,
    );
    return {
      title: file.name,
      trail: this.trail(file.path),
      lead: `${counted(items.length, 'file')} in ${sizeInWords(file.size ?? 0)}`,
      body: markup`<div class="actions"><a class="button" href="${this.links.download(file.path)}">Download it whole</a></div>
${rows.length > 0 ? markup`<ul class="rows">${rows}</ul>` : emptyNotice('It holds no files.')}`,
    };
  }

  /** Each entry goes by its path from the directory `from`. */
  rows(entries: readonly TreeEntry[], from: string): Html {
    return markup`<ul class="rows">${entries.map((entry) => this.row(entry, from))}</ul>`;
  }

  private row(entry: TreeEntry, from: string): Html {
    const { links } = this;
    const { path, kind, link, linked_from } = entry;
    const name = relativePath(from, path);
    const end = link ?? entry;
    const title =
      end.kind === 'missing'
        ? markup`<span>${name}</span> <span class="chip warn">No such file</span>`
        : end.kind === 'directory'
          ? markup`<a href="${links.directory(end.path)}">${name}/</a>`
          : markup`<a href="${links.download(end.path)}">${name}</a>`;
    const linkTo = (other: string): Html =>
      markup` <a href="${entryLink(links, other)}">${other}</a>`;
    const hashes = (['md5', 'sha256', 'sha512'] as const).map(
      (hash) =>
        [hash.toUpperCase().replace('SHA', 'SHA-'), markup`<code>${entry[hash]}</code>`] as const,
    );
    return markup`<li id="${anchorOf(name)}"><div class="row">${title}
${link && markup`<span class="dim">links to${linkTo(link.path)}</span>`}
${linked_from.length > 0 && markup`<span class="dim">linked from${linked_from.map(linkTo)}</span>`}
${entry.browsable && markup`<a class="chip" href="${links.contents(path)}">View contents</a>`}
<span class="dim end">${summaryOf(entry)}</span></div>
${this.descriptions(entry, kind === 'directory')}${this.metadata(entry)}
${kind === 'file' && markup`<details><summary>Hashes</summary>${facts(hashes)}</details>`}</li>`;
  }

  /** In a list, what a directory says of itself waits for its own page. */
  private descriptions(entry: TreeEntry, onlyFromAbove: boolean = false): Html[] {
    const { path, kind, description, parent_descriptions } = entry;
    const own = { directory: kind === 'directory' ? path : parentOf(path), description };
    return [...(description && !onlyFromAbove ? [own] : []), ...parent_descriptions].map(
      (note) =>
        markup`<div class="prose">${this.markdown(note.description, treeResolver(this.links, note.directory))}</div>`,
    );
  }

  private metadata({ metadata }: TreeEntry): Part {
    const chips = Object.entries(metadata)
      .filter(([key]) => !key.startsWith('unbox-'))
      .flatMap(([key, values]) => values.map((value) => this.chip(key, value)));
    return chips.length > 0 && markup`<div class="chips">${chips}</div>`;
  }

  private chip(key: string, value: string): Html {
    const outside = outsideLinkOf(key, value);
    if (outside)
      return markup`<a class="chip" href="${outside.href}" rel="noreferrer">${outside.site}: ${value} ↗</a>`;
    const href = this.links.find(key, value);
    return href
      ? markup`<a class="chip" href="${href}">${key}: ${value}</a>`
      : markup`<span class="chip">${key}: ${value}</span>`;
  }

  private trail(path: string): Link[] {
    return ['', ...stepsTo(path)]
      .slice(0, -1)
      .map((step) => ({ label: baseName(step) || TREE_TITLE, href: this.links.directory(step) }));
  }
}

function summaryOf({ size, counts, modified_at }: TreeEntry): string {
  return [
    counts && counted(counts.files, 'file'),
    size !== null && sizeInWords(size),
    modified_at && dayOf(modified_at),
  ]
    .filter(Boolean)
    .join(' · ');
}
