import {
  DomainError,
  getTreeEntry,
  ifNotFound,
  listTree,
  type TreeEntry,
  treePath,
  type TreeLookup,
  validate,
} from '@playfield/contracts';
import {
  baseName,
  INDEX_FILE,
  isWithin,
  MASTER_XML,
  parentOf,
  TREE_ROOT_NAME,
} from '@playfield/formats';
import { markup } from '@playfield/pages';
import { z } from 'zod';
import { pageRoute, sendPage, wantsJson } from '../pages/pages';
import { type Api, nativeError } from '../routing/api';
import type { Exchange } from '../routing/route';
import { entriesOf, sendMasterIndex } from './master-index';
import { TreeFiles } from './tree-files';
import {
  FRAME,
  LINKS,
  moreLink,
  type Search,
  searchView,
  TREE_PATH,
  treeUrl,
  treeViews,
} from './tree-pages';

const ENTRIES_PER_PAGE = 10_000;
const SEARCH_FIELDS = ['name', 'key', 'value'] as const;

const treeQuery = z
  .object({
    json: z.string(),
    cursor: z.string(),
    directories: z.string(),
    contents: z.string(),
    member: z.string().max(4_096),
    name: z.string().trim(),
    key: z.string().trim(),
    value: z.string().trim(),
  })
  .partial();

interface Visit extends Exchange {
  readonly query: z.output<typeof treeQuery>;
  readonly asJson: boolean;
}

/** The file tree as pages, as JSON and as downloads. The query asks for other views of a path. */
export const fileTreeApi: Api = {
  routes: [TREE_PATH, `${TREE_PATH}/*`].map((path) => pageRoute('GET', path, FRAME, serve)),
  renderError: nativeError,
};

async function serve(exchange: Exchange): Promise<unknown> {
  const { request, reply } = exchange;
  const path = validate(z.object({ path: treePath }), {
    path: (request.params as { '*'?: string })['*'] ?? '',
  }).path;
  const query = validate(treeQuery, request.query);
  const visit = { ...exchange, query, asJson: 'json' in query || wantsJson(request) };
  reply.header('vary', 'accept');
  if (path === MASTER_XML.name) return sendMasterIndex(exchange, 'xml');
  if (path === '' && 'directories' in query) return sendDirectories(visit);
  if (path === '' && SEARCH_FIELDS.some((field) => field in query)) return sendSearch(visit);

  const found = await lookUp(exchange, path);
  if (!found) return sendDerived(visit, path);
  const { entry, moved } = found;
  // A link's target can change, and a move can be undone, so no cache may keep these.
  if (moved || (entry.kind === 'directory' && entry.path !== path))
    return reply.redirect(addressOf(entry) + queryOf(visit), moved ? 301 : 302);
  return entry.kind === 'directory' ? sendDirectory(visit, entry) : sendFile(visit, entry, path);
}

/** What is no entry of the tree, but follows from it. */
async function sendDerived(visit: Visit, path: string): Promise<unknown> {
  if (path === 'Master-Index') return sendMasterIndex(visit, 'text');
  if (isWithin(path, TREE_ROOT_NAME) && !(await lookUp(visit, TREE_ROOT_NAME)))
    return visit.reply.redirect(
      treeUrl(path.slice(TREE_ROOT_NAME.length + 1)) + queryOf(visit),
      302,
    );
  const index = baseName(path) === INDEX_FILE && (await lookUp(visit, parentOf(path)))?.index;
  if (typeof index === 'string') return visit.reply.type('text/plain; charset=utf-8').send(index);
  throw new DomainError('NOT_FOUND', `The file tree has no "${path}".`);
}

async function sendDirectory(visit: Visit, directory: TreeEntry): Promise<unknown> {
  const { path } = directory;
  const [page, deeper] = await Promise.all([
    entriesOf(visit, { directory: path, cursor: visit.query.cursor }, ENTRIES_PER_PAGE),
    entriesOf(visit, { mentioned_in: path }),
  ]);
  if (visit.asJson) return { ...directory, ...page, mentioned: deeper.items };
  const view = (await treeViews()).directory({
    directory,
    entries: page.items,
    mentioned: deeper.items,
  });
  const asJson = markup` · <a href="${LINKS.directory(path)}?json">JSON</a>`;
  return sendPage(visit.reply, FRAME, {
    ...view,
    lead: [view.lead, asJson],
    body: [view.body, moreLink(page)],
  });
}

async function sendFile(visit: Visit, file: TreeEntry, asked: string): Promise<unknown> {
  const { query, reply } = visit;
  const files = visit.get(TreeFiles);
  if (query.member !== undefined) return files.sendMember(visit, file, query.member);
  // Many HTTP clients say that they accept JSON whatever they fetch, so only the query counts here.
  if (query.contents === undefined)
    return 'json' in query ? file : files.send(visit, { ...file, name: baseName(asked) });
  const members = await files.members(visit, file);
  if (visit.asJson) return members;
  const open = (name: string): string => `${treeUrl(file.path)}?member=${encodeURIComponent(name)}`;
  return sendPage(reply, FRAME, (await treeViews()).members(file, members, open));
}

async function sendDirectories(visit: Visit): Promise<unknown> {
  const all = await entriesOf(visit, { kind: ['directory'] });
  return visit.asJson
    ? all
    : sendPage(visit.reply, FRAME, (await treeViews()).directories(all.items));
}

async function sendSearch({ query, asJson, bus, caller, reply }: Visit): Promise<unknown> {
  const given = SEARCH_FIELDS.filter((field) => query[field]);
  const search: Search = Object.fromEntries(given.map((field) => [field, query[field]]));
  const found =
    given.length > 0
      ? await bus.call(listTree, { ...search, cursor: query.cursor }, caller)
      : undefined;
  if (asJson) return found ?? { items: [], next_cursor: null };
  return sendPage(reply, FRAME, await searchView(search, found));
}

function lookUp({ bus, caller }: Exchange, path: string): Promise<TreeLookup | undefined> {
  return bus.call(getTreeEntry, { path }, caller).catch(ifNotFound);
}

function addressOf({ kind, path }: TreeEntry): string {
  return kind === 'directory' ? LINKS.directory(path) : treeUrl(path);
}

function queryOf({ query }: Visit): string {
  const text = String(new URLSearchParams(query));
  return text && `?${text}`;
}
