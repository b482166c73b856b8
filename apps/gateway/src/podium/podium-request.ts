import {
  type BackendCaller,
  invalid,
  type KeyScope,
  MAX_SCORE,
  MAX_SLICE_ENTRIES,
  type SortOrder,
} from '@playfield/contracts';
import type { Bus } from '@playfield/messaging';
import { scope } from '../access/access';
import type { Method, Route } from '../routing/route';

const DEFAULT_PAGE_SIZE = 20;
const INTEGER = /^[+-]?\d+$/;

type Fields = Readonly<Record<string, unknown>>;

/** A request to one of Podium's routes. Each route uses the parameters that its path has. */
export interface PodiumRequest {
  readonly bus: Bus;
  readonly caller: BackendCaller;
  readonly game: string;
  readonly params: Readonly<Record<'board' | 'member' | 'number', string>>;
  readonly query: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: unknown;
}

export function podiumRoute(
  method: Method,
  path: string,
  needs: KeyScope,
  answer: (request: PodiumRequest) => Promise<unknown>,
): Route {
  return {
    method,
    path,
    allow: scope(needs),
    handle: ({ request: { params, query, body }, bus, caller }) => {
      const game = (caller as BackendCaller).game.slug;
      return answer({ bus, caller, game, params, query, body } as PodiumRequest);
    },
  };
}

export function option({ query }: PodiumRequest, name: string): string | undefined {
  const value = query[name];
  return (Array.isArray(value) ? value[0] : value) || undefined;
}

export function flag(request: PodiumRequest, name: string): true | undefined {
  return option(request, name) === 'true' || undefined;
}

/** Without the option, a board keeps its own order, which for Podium's boards is descending. */
export function orderOf(request: PodiumRequest): SortOrder | undefined {
  const order = option(request, 'order');
  return order === undefined ? undefined : order === 'asc' ? 'asc' : 'desc';
}

export function integer(text: string, complaint: string): number {
  if (!INTEGER.test(text)) throw invalid(complaint);
  return Number(text);
}

export function pageSizeOf(request: PodiumRequest): number {
  const text = option(request, 'pageSize');
  if (text === undefined) return DEFAULT_PAGE_SIZE;
  const size = integer(text, `Failed to process param pageSize: ${text}`);
  if (size <= MAX_SLICE_ENTRIES) return Math.max(size, 0);
  throw invalid(`Max pageSize allowed: ${MAX_SLICE_ENTRIES}. pageSize requested: ${text}`);
}

export function idsOf(request: PodiumRequest, name: 'ids' | 'leaderboardIds'): string[] {
  const ids = option(request, name);
  if (ids) return ids.split(',');
  const kind = name === 'ids' ? 'Member' : 'Leaderboard';
  throw invalid(`${kind} IDs are required using the '${name}' querystring parameter`);
}

/** An id that no member or board can have is simply not found. */
export function isPossibleId(id: string): boolean {
  return id.length > 0 && id.length <= 255;
}

export function field(object: unknown, name: string): unknown {
  return typeof object === 'object' && object !== null ? (object as Fields)[name] : undefined;
}

export function wholeNumber(value: unknown, name: string): number {
  if (value === undefined) throw invalid(`${name} is required`);
  if (typeof value !== 'number' || !Number.isInteger(value)) {
    throw invalid(`invalid type for ${name}: ${value === null ? 'null' : typeof value}`);
  }
  if (Math.abs(value) > MAX_SCORE) throw invalid(`${name} must be within ±${MAX_SCORE}`);
  return value;
}

export function list(body: unknown, name: string): unknown[] {
  const items = field(body, name);
  if (!Array.isArray(items) || items.length === 0) throw invalid(`${name} is required`);
  return items;
}

export function text(value: unknown, name: string): string {
  if (typeof value !== 'string' || value === '') throw invalid(`${name} is required`);
  if (!isPossibleId(value)) throw invalid(`${name} must have at most 255 characters`);
  return value;
}

/** Rounded up, so that a score is never returned after the time that was announced for it. */
export function expireAt(deadline: number | undefined): number | undefined {
  return deadline && Math.ceil(deadline / 1000);
}
