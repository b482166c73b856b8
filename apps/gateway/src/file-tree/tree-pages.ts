import type { Page, TreeEntry } from '@playfield/contracts';
import { encodePath, MASTER_XML } from '@playfield/formats';
import {
  emptyNotice,
  entryLink,
  type Frame,
  loadMarkdown,
  markup,
  type Part,
  type TreeLinks,
  TreeViews,
  type View,
} from '@playfield/pages';

export const TREE_PATH = '/archive';

export function treeUrl(path: string): string {
  return `${TREE_PATH}/${encodePath(path)}`;
}

export const LINKS: TreeLinks = {
  directories: `${TREE_PATH}/?directories`,
  masterIndex: treeUrl(MASTER_XML.name),
  directory: (path) => treeUrl(path && `${path}/`),
  download: treeUrl,
  contents: (path) => `${treeUrl(path)}?contents`,
  find: (key, value) => `${TREE_PATH}/?${String(new URLSearchParams({ key, value }))}`,
  named: treeUrl,
  namedEntry: (path) => entryLink(LINKS, path),
};

export const FRAME: Frame = {
  home: { label: 'File archive', href: `${TREE_PATH}/` },
  sections: [
    { label: 'All directories', href: LINKS.directories },
    { label: 'Find', href: `${TREE_PATH}/?name` },
    { label: MASTER_XML.name, href: LINKS.masterIndex },
    { label: 'Playfield', href: '/' },
  ],
};

export interface Search {
  readonly name?: string;
  readonly key?: string;
  readonly value?: string;
}

export async function treeViews(): Promise<TreeViews> {
  return new TreeViews(LINKS, await loadMarkdown());
}

export function moreLink({ next_cursor }: Page<unknown>, search: Search = {}): Part {
  const query = String(new URLSearchParams({ ...search, cursor: next_cursor ?? '' }));
  return next_cursor && markup`<a class="button quiet" href="?${query}">Next page</a>`;
}

export async function searchView(search: Search, found?: Page<TreeEntry>): Promise<View> {
  const field = (name: keyof Search, label: string, example: string): Part =>
    markup`<label>${label}<input name="${name}" value="${search[name]}" placeholder="${example}"></label>`;
  return {
    title: 'Find files',
    body: [
      markup`<form class="panel finder">${field('name', 'Part of the name', 'advent')}${field('key', 'Metadata key', 'tuid')}${field('value', 'Metadata value', '')}<button>Find</button></form>`,
      found?.items.length === 0 && emptyNotice('Nothing matches.'),
      found &&
        found.items.length > 0 && [
          (await treeViews()).rows(found.items, ''),
          moreLink(found, search),
        ],
    ],
  };
}
