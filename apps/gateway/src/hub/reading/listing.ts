import { invalid, MAX_QUERY_ROWS } from '@playfield/contracts';
import qs from 'qs';
import { checkStorable, parseJsonBody } from '../../http/json-body';
import type { Model } from '../model/models';
import { readValue } from '../model/values';
import { type FieldPath, fieldPath, type Filter, readFilter } from './filters';

const MAX_SORT_KEYS = 8;
export const NO_LIMIT = -1;

const QUERY_STRING: qs.IParseOptions = {
  plainObjects: true,
  depth: 16,
  strictDepth: true,
  arrayLimit: 1_000,
  parameterLimit: 2_000,
  throwOnLimitExceeded: true,
};

export interface SortKey extends FieldPath {
  readonly name: string;
  readonly descending: boolean;
}

/** Which records are wanted, and in what order. */
export interface Listing {
  readonly filter?: Filter;
  readonly sort: SortKey[];
  readonly start: number;
  readonly limit?: number;
}

/** The arguments of a list in GraphQL, which a query string spells with underscores. */
export interface ListArguments {
  readonly where?: unknown;
  readonly sort?: unknown;
  readonly start?: unknown;
  readonly limit?: unknown;
}

export function readListing(model: Model, given: ListArguments): Listing {
  const start = Number(readValue('start', 'integer', given.start ?? 0));
  if (start < 0) throw invalid('start must be at least 0.');
  const where = given.where ?? undefined;
  checkStorable(where);
  return {
    filter: where === undefined ? undefined : readFilter(model, where),
    sort: readSort(model, given.sort ?? []),
    start,
    limit: readLimit(given.limit ?? undefined),
  };
}

export function listingInUrl(model: Model, url: string): Listing {
  const { _sort: sort, _start: start, _limit: limit, ...where } = parseQueryString(url);
  if (typeof where['_where'] === 'string')
    where['_where'] = parseJsonBody(Buffer.from(where['_where'])) ?? {};
  return readListing(model, { where, sort, start, limit });
}

function parseQueryString(url: string): Record<string, unknown> {
  try {
    return qs.parse(url.includes('?') ? url.slice(url.indexOf('?') + 1) : '', QUERY_STRING);
  } catch (error) {
    throw invalid(`The query string cannot be read: ${(error as Error).message}`);
  }
}

function readLimit(given: unknown): number | undefined {
  if (given === undefined) return undefined;
  const limit = Number(readValue('limit', 'integer', given));
  if (limit < NO_LIMIT || limit > MAX_QUERY_ROWS)
    throw invalid(`limit must be from 0 to ${MAX_QUERY_ROWS}, or -1 for all.`);
  return limit;
}

function readSort(model: Model, given: unknown): SortKey[] {
  const keys = [given]
    .flat()
    .flatMap((text) => String(readValue('sort', 'text', text)).split(','))
    .filter((key) => key.trim());
  if (keys.length > MAX_SORT_KEYS) throw invalid(`sort takes at most ${MAX_SORT_KEYS} fields.`);
  return keys.map((key) => {
    const [, name, direction] = /^([^:]+)(?::(asc|desc))?$/i.exec(key.trim()) ?? [];
    if (!name) throw invalid(`"${key}" is no order. Write field, field:asc or field:desc.`);
    return { ...fieldPath(model, name), name, descending: direction?.toLowerCase() === 'desc' };
  });
}
