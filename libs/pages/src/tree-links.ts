import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import {
  anchorOf,
  baseName,
  isWithin,
  joinPath,
  parentOf,
  TREE_ROOT_NAME,
} from '@playfield/formats';
import type { Resolver } from './markdown';

/** Where the tree's pages and files are, which differs between the gateway and a static site. */
export interface TreeLinks {
  readonly directories: string;
  readonly masterIndex: string;
  directory(path: string): string;
  download(path: string): string;
  contents(path: string): string;
  /** The page that lists what has this metadata. */
  find(key: string, value: string): string | undefined;
  /** For a path that a description names, which may be anything or nothing. */
  named(path: string): string | undefined;
  /** Likewise, for its entry on its directory's page. */
  namedEntry(path: string): string | undefined;
}

const OUTSIDE_LINKS = new Map<string, [string, (value: string) => string]>([
  ['tuid', ['IFDB', (id) => `https://ifdb.org/viewgame?id=${encodeURIComponent(id)}`]],
  [
    'ifwiki',
    [
      'IFWiki',
      (title) => `https://www.ifwiki.org/${encodeURIComponent(title.replaceAll(' ', '_'))}`,
    ],
  ],
]);

export function outsideLinkOf(
  key: string,
  value: string,
): { site: string; href: string } | undefined {
  const [site, address] = OUTSIDE_LINKS.get(key) ?? [];
  return site && address ? { site, href: address(value) } : undefined;
}

export function entryLink(links: Pick<TreeLinks, 'directory'>, path: string): string {
  const anchor = encodeURI(anchorOf(baseName(path)));
  return `${links.directory(parentOf(path))}#${anchor}`;
}

/** For the links in the Index of `directory`. */
export function treeResolver(links: TreeLinks, directory: string): Resolver {
  return (href) => {
    const [address = '', fragment] = href.split('#').map((part) => unescape(part).normalize());
    if (address === '/') return links.directory('');
    if (address === '/indexes/dirmap.html') return links.directories;
    if (address === '/indexes/Master-Index.xml') return links.masterIndex;
    if (/^([a-z][\w+.-]*:|\/\/)/i.test(address)) return undefined;
    const full = posix.resolve(`/${TREE_ROOT_NAME}`, directory, address).slice(1);
    if (!isWithin(full, TREE_ROOT_NAME)) return undefined;
    const path = full.slice(TREE_ROOT_NAME.length + 1);
    return fragment ? links.namedEntry(joinPath(path, nameIn(fragment))) : links.named(path);
  };
}

function nameIn(anchor: string): string {
  return anchor
    .replace(/=([\dA-F]{2,5})=/g, (_, code: string) => String.fromCodePoint(parseInt(code, 16)))
    .toWellFormed();
}
