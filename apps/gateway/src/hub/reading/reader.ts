import {
  type Condition,
  invalid,
  MAX_QUERY_ROWS,
  type Order,
  type QueryRow,
  type Scalar,
} from '@playfield/contracts';
import type { Exchange } from '../../routing/route';
import { DEFAULT_LIMIT, type Model, MODELS, type Relation } from '../model/models';
import { EVERYTHING } from './filters';
import { type Listing, NO_LIMIT } from './listing';
import { Lookups, serviceOf, valuesOf } from './lookups';
import { Planner } from './planner';

const MAX_LINKS = 50_000;

/** Reads records for one request, as its caller sees them. REST and GraphQL both go through it. */
export class Reader {
  readonly lookups: Lookups;
  private readonly planner: Planner;

  constructor({ bus, caller }: Pick<Exchange, 'bus' | 'caller'>) {
    this.lookups = new Lookups(bus, caller);
    this.planner = new Planner(this.lookups);
  }

  async list(model: Model, listing: Listing): Promise<QueryRow[]> {
    const { filter = EVERYTHING, sort, start, limit = DEFAULT_LIMIT } = listing;
    const found = await this.lookups.rows({
      view: model.view,
      direct: false,
      where: await this.planner.condition(model, filter),
      columns: columnsOf(model),
      order: await this.planner.order(model, sort),
      offset: start,
      limit: limit === NO_LIMIT ? MAX_QUERY_ROWS + 1 : limit,
    });
    if (found.length > MAX_QUERY_ROWS)
      throw invalid(`More than ${MAX_QUERY_ROWS} records match. Page them with start and limit.`);
    return found;
  }

  async count(model: Model, { filter = EVERYTHING }: Listing): Promise<number> {
    const where = await this.planner.condition(model, filter);
    const query = { view: model.view, direct: false, where, columns: [], limit: 1 };
    return Number((await this.lookups.rows(query))[0]?.['count']);
  }

  /** Those of the records with these ids that the caller may open. */
  byId(model: Model, ids: Scalar[], column: string = model.fields.id): Promise<QueryRow[]> {
    return this.records(model, true, { column, among: ids }, [{ column: model.fields.id }]);
  }

  /** The related records of each key, in two look-ups for all of them. */
  async related(
    relation: Relation,
    keys: readonly Scalar[],
    listing: Listing = { sort: [], start: 0 },
  ): Promise<QueryRow[][]> {
    const { filter = EVERYTHING, sort, start, limit = relation.many ?? 1 } = listing;
    const end = limit === NO_LIMIT ? undefined : start + limit;
    const target = MODELS[relation.target];
    const links = await this.links(relation, keys, listing, end);
    if (links.length === 0) return keys.map(() => []);

    const among = valuesOf(links, relation.to);
    if (among.length > MAX_QUERY_ROWS) throw tooManyRelated(MAX_QUERY_ROWS);
    const records = await this.records(
      target,
      relation.direct,
      { all: [{ column: target.key, among }, await this.planner.condition(target, filter)] },
      await this.planner.order(target, sort),
    );

    const places = new Map(records.map((record, place) => [record[target.key], place]));
    const found = new Map<unknown, number[]>(keys.map((key) => [key, []]));
    for (const link of links) {
      const place = places.get(link[relation.to]);
      if (place !== undefined) found.get(link[relation.from])?.push(place);
    }
    return keys.map((key) =>
      (found.get(key) ?? [])
        .sort((a, b) => a - b)
        .slice(start, end)
        .map((place) => records[place] as QueryRow),
    );
  }

  private async links(
    relation: Relation,
    keys: readonly Scalar[],
    { filter = EVERYTHING, sort }: Listing,
    end: number | undefined,
  ): Promise<QueryRow[]> {
    if (keys.length === 0) return [];
    const { view, from, to } = relation;
    // Only a service that also holds the related records knows which of them are the first.
    const isLocal = serviceOf(view) === serviceOf(MODELS[relation.target].view);
    const { direct, where } = isLocal
      ? await this.planner.links(relation, filter)
      : { direct: true, where: { not: { missing: to } } };
    const canCut = isLocal && sort.length === 0 && end !== undefined;
    const links = await this.lookups.rows({
      view,
      direct,
      where: { all: [{ column: from, among: [...keys] }, where] },
      columns: [from, to],
      order: [{ column: to }, { column: from }],
      per: canCut ? { column: from, limit: end } : undefined,
      limit: MAX_LINKS + 1,
    });
    if (links.length > MAX_LINKS) throw tooManyRelated(MAX_LINKS);
    return links;
  }

  private records(
    model: Model,
    direct: boolean,
    where: Condition,
    order: Order[],
  ): Promise<QueryRow[]> {
    const columns = columnsOf(model);
    const limit = MAX_QUERY_ROWS;
    return this.lookups.rows({ view: model.view, direct, where, columns, order, limit });
  }
}

function columnsOf({ key, fields }: Model): string[] {
  return [...new Set([key, ...Object.values(fields)])];
}

function tooManyRelated(limit: number): Error {
  return invalid(`These records have more than ${limit} related ones. Ask for fewer at a time.`);
}
