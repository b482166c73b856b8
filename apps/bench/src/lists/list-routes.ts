import { outputOf, runProgram } from '@playfield/testing';
import { BUSY_WORK, COLLECTION, FEW, PACKAGE, personOf, SYNCED_WORLD, TYPE_UUID } from './seeds';

/** Stands for the reader's id, which differs between platforms. */
export const READER = 'READER';

interface TableRow {
  readonly method: string;
  readonly path: string;
  /** Missing for a route without a schema. */
  readonly lists?: boolean;
  readonly input?: { properties?: object };
}

export interface ListRequest {
  readonly name: string;
  readonly address: string;
  /** The parameter that sets the length of a page, if it has one. */
  readonly sizedBy?: string;
}

/** A route without a schema is taken for a list, unless it is one of these. */
const NO_LISTS = [
  /\/(ws|me|login|count|members-count|rank|score|hierarchy-config|graphql)$/,
  /^\/(openapi|docs|games|sdk|healthcheck|status|uploads|\*)/,
  /^\/(hub|api|api\/v1)\/.*\/\{\w+\}$/,
  /^\/(hub|api\/v1|rallysport-content)(\/\*)?$/,
  /^\/v1\/worlds\/.*\/\*$/,
  /^\/l\/\{board\}(\/scores|\/members\/\{member\})?$/,
];

const PARAMETERS: Readonly<Record<string, string | number>> = {
  game: 'large',
  tenant_id: 'large',
  board: 'top',
  group: 'g100',
  user_id: READER,
  member: personOf(1_000),
  number: 1,
  service: 'auth',
  snapshot_time: '2020-01-01T00:00:01Z',
  leaderboard_id: 1,
  ug_id: 1,
  uuid: TYPE_UUID,
  type_uuid: TYPE_UUID,
  '*': 'd2/',
};

/** The first that matches fills the path in. Lists that are answered whole get the small game. */
const RECORDS: readonly [RegExp, Record<string, string | number>][] = [
  [/contents\/\{id\}\/items/, { id: COLLECTION }],
  [/contents/, { id: BUSY_WORK }],
  [/ownerships/, { id: 1_000_000 + FEW }],
  [/coupons/, { id: 'coupon1' }],
  [/upline/, { id: `a${FEW}` }],
  [/affiliates/, { id: 'a1' }],
  [/^\/api\/leaderboards.*groups/, { leaderboard_id: 3 }],
  [/^\/api\/(games|users)/, { id: 2 }],
  [/worlds.*\/instances.*attributes/, { id: SYNCED_WORLD, uuid: personOf(1) }],
  [/worlds.*\/(state|attributes)/, { id: SYNCED_WORLD }],
  [/types\/\{\w+\}\/relationships/, { id: 2, ...ends(TYPE_UUID) }],
  [/worlds.*\/(types|instances)/, { id: 2, ...ends(personOf(1)) }],
];

/** The queries that a route is tried with, where that is not just once with none. */
const QUERIES: Readonly<Record<string, string[]>> = {
  '/v1/users': ['', 'search=c4ca42', 'role=admin'],
  '/v1/users/names': [`ids=${personOf(1)},${personOf(2)}`],
  '/v1/bans': ['', 'active=true'],
  '/v1/audit-log': ['', 'service=server', `actor_id=${READER}`],
  '/v1/webhook-deliveries': ['', 'state=failed'],
  '/v1/contents': ['', 'sort=name', 'favorites=true', `author_id=${personOf(5)}`],
  '/v1/playable-games': ['', 'sort=popular&direction=desc', 'sort=uploaded&direction=desc'],
  '/v1/assets': ['', 'asset_tag=rare'],
  '/v1/archive/entries': ['', 'game=unreal', 'name=c4ca42', 'author=7'],
  '/v1/tree/entries': ['directory=d1', 'name=c4ca42'],
  '/v1/tree/members': [`path=${PACKAGE}`],
  '/v1/moderation/queue': ['', 'forwarded=true'],
  '/v1/games/{game}/variable-changes': ['', 'key=rare'],
  '/v1/orders': ['', 'status=failed'],
  '/hub/contents': ['', '_sort=created_at:desc', '_sort=title'],
  '/l/{board}/members': [`ids=${personOf(1)},${personOf(2)}`],
  '/m/{member}/scores': ['leaderboardIds=top,high-scores'],
  '/api/games': ['search=game-100'],
  '/archive': ['json'],
  '/archive/*': ['json'],
};

/** Every GET route that answers a list, from the gateway's own table. */
export async function listRequests(): Promise<ListRequest[]> {
  const printed = await outputOf(runProgram([process.execPath, 'tools/print-routes.mjs']));
  return (JSON.parse(printed) as TableRow[])
    .filter(({ method }) => method === 'GET')
    .filter(({ path, lists }) => lists ?? !NO_LISTS.some((pattern) => pattern.test(path)))
    .flatMap(requestsOf);
}

function requestsOf({ path, input }: TableRow): ListRequest[] {
  const values = { id: 1, ...PARAMETERS, ...RECORDS.find(([which]) => which.test(path))?.[1] };
  const filled = path.replace(/\{(\w+)\}|\*/g, (_, name: string = '*') =>
    String(values[name as keyof typeof values]),
  );
  const fields = input?.properties ?? {};
  const tenant = 'tenant_id' in fields ? ['tenant_id=large'] : [];
  return (QUERIES[path] ?? ['']).map((query) => ({
    name: query ? `${path}?${query}` : path,
    address: `${filled}?${[...tenant, query].filter(Boolean).join('&')}`,
    sizedBy: 'limit' in fields ? 'limit' : dialectSize(path),
  }));
}

function dialectSize(path: string): string | undefined {
  if (path.startsWith('/hub/')) return '_limit';
  if (path.startsWith('/api/v1/')) return 'size';
  if (/^\/l\/.*(top\/|around)/.test(path)) return 'pageSize';
  return /^\/v1\/|rankings/.test(path) ? 'limit' : undefined;
}

function ends(uuid: string): Record<string, string> {
  return { node_uuid: uuid, start_uuid: uuid, end_uuid: uuid };
}
