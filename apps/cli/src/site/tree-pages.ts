import type { TreeEntry } from '@playfield/contracts';
import { comparePaths, encodePath, MASTER_XML, masterXmlOf, parentOf } from '@playfield/formats';
import { entryLink, markup, type TreeLinks, TreeViews } from '@playfield/pages';
import { treeSource } from './media';
import { directoryPage } from './places';
import { groupBy, type Href, type Site } from './site';

const DIRECTORIES = 'tree/directories.html';
const MASTER_INDEX = `tree/${MASTER_XML.name}`;

export function writeTree(site: Site): void {
  const { tree, mentions } = site.archive;
  if (tree.length <= 1) return;
  const byPath = new Map(tree.map((entry) => [entry.path, entry]));
  const listed = tree.filter(({ path, kind }) => path !== '' && kind !== 'redirect');
  const children = groupBy(listed, ({ path }) => parentOf(path));
  const directories = tree
    .filter(({ kind }) => kind === 'directory')
    .sort((a, b) => comparePaths(a.path, b.path));
  const viewsFor = (href: Href): TreeViews =>
    new TreeViews(linksOf(site, href, byPath), site.markdown);

  for (const directory of directories) {
    const { path } = directory;
    site.page(directoryPage(path), (href) => {
      const view = viewsFor(href).directory({
        directory,
        entries: children.get(path) ?? [],
        mentioned: mentions.get(path) ?? [],
      });
      const more = markup` · <a href="${href(DIRECTORIES)}">All directories</a> · <a href="${href(MASTER_INDEX)}">${MASTER_XML.name}</a>`;
      return { ...view, lead: [view.lead, path === '' && more] };
    });
  }
  site.page(DIRECTORIES, (href) => viewsFor(href).directories(directories));
  const parts = directories.map((directory) =>
    masterXmlOf(directory, children.get(directory.path) ?? []),
  );
  site.folder.write(MASTER_INDEX, MASTER_XML.start + parts.join('') + MASTER_XML.end);

  for (const { path, kind, link } of tree)
    if (kind === 'redirect' && link?.kind === 'directory')
      writeForwards(site, path, link.path, children);
}

/** The pages of a directory that has moved, and of those below it, lead to their new places. */
function writeForwards(
  site: Site,
  from: string,
  to: string,
  children: Map<string, TreeEntry[]>,
): void {
  site.page(
    directoryPage(from),
    (href) => ({
      title: 'Moved',
      head: markup`<meta http-equiv="refresh" content="0; url=${href(directoryPage(to))}">`,
      body: markup`<p>This directory is now <a href="${href(directoryPage(to))}">/${to}</a>.</p>`,
    }),
    false,
  );
  for (const { kind, name, path } of children.get(to) ?? [])
    if (kind === 'directory') writeForwards(site, `${from}/${name}`, path, children);
}

function linksOf({ media }: Site, href: Href, byPath: Map<string, TreeEntry>): TreeLinks {
  /** Follows the links and redirects on the way to a path, but not one at its end. */
  function find(path: string): TreeEntry | undefined {
    let place = '';
    for (const name of path.split('/').filter(Boolean)) {
      const above = byPath.get(place)?.link?.path ?? place;
      place = above ? `${above}/${name}` : name;
    }
    return byPath.get(place);
  }
  const open = (entry: TreeEntry | undefined): string | undefined => {
    const end = entry?.link ? byPath.get(entry.link.path) : entry;
    if (end?.kind === 'file') return href(media.locate(treeSource(end)));
    return end?.kind === 'directory' ? href(directoryPage(end.path)) : undefined;
  };
  const links: TreeLinks = {
    directories: href(DIRECTORIES),
    masterIndex: href(MASTER_INDEX),
    directory: (path) => href(directoryPage(path)),
    download: (path) => open(byPath.get(path)) ?? '',
    contents: (path) => media.onPlatform(`/archive/${encodePath(path)}?contents`),
    find: () => undefined,
    named: (path) => open(find(path)),
    namedEntry: (path) => {
      const entry = find(path);
      const place = entry?.kind === 'redirect' ? entry.link?.path : entry?.path;
      return place ? entryLink(links, place) : undefined;
    },
  };
  return links;
}
