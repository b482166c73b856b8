import {
  type Condition,
  invalid,
  MAX_QUERY_ROWS,
  type Order,
  type Scalar,
  type Selection,
  type ViewName,
} from '@playfield/contracts';
import { type Model, MODELS, type Relation } from '../model/models';
import type { Filter } from './filters';
import type { SortKey } from './listing';
import { type Lookups, serviceOf, valuesOf } from './lookups';

type Rows = Selection & { readonly view: ViewName };

/**
 * Turns filters and sorts into what one service can run. Within a service a relation is a
 * subquery, and between two it is a set of ids. Either way it passes through the related model's
 * own view, so that a hidden record is the same as none.
 */
export class Planner {
  constructor(private readonly lookups: Lookups) {}

  async condition(model: Model, filter: Filter): Promise<Condition> {
    const each = (filters: Filter[]): Promise<Condition[]> =>
      Promise.all(filters.map((one) => this.condition(model, one)));
    if ('own' in filter) return filter.own;
    if ('all' in filter) return only(await each(filter.all), (all) => ({ all }));
    if ('any' in filter) return only(await each(filter.any), (any) => ({ any }));
    if ('not' in filter) return { not: await this.condition(model, filter.not) };

    const { view, from, to } = filter.relation;
    const links = await this.links(filter.relation, filter.has);
    const isOwnColumn = view === model.view && from === model.key && from !== to;
    return isOwnColumn ? links.where : this.within(model.view, model.key, links, from);
  }

  /** The rows of a relation's view that lead to a record which the filter lets through. */
  async links({ target, view, to, direct }: Relation, filter: Filter): Promise<Rows> {
    const model = MODELS[target];
    const related = { view: model.view, direct, where: await this.condition(model, filter) };
    if (view === model.view && to === model.key) return related;
    return { view, direct: true, where: await this.within(view, to, related, model.key) };
  }

  /** Ties are settled by id, so that pages do not overlap. */
  async order(model: Model, sort: SortKey[]): Promise<Order[]> {
    const keys = await Promise.all(sort.map((key) => this.sortKey(model, key)));
    return [...keys, { column: model.fields.id }];
  }

  private async sortKey(model: Model, key: SortKey): Promise<Order> {
    const { name, column, descending } = key;
    const [relation, further] = key.relations;
    if (!relation) return { column, descending };
    if (further || relation.view !== model.view || relation.from !== model.key)
      throw invalid(`Records cannot be sorted by "${name}". Sort by a field of their own.`);

    const target = MODELS[relation.target];
    const among = await this.values(everyRow(model.view), relation.to);
    if (!among) throw tooBroad();
    const related = await this.lookups.rows({
      view: target.view,
      direct: relation.direct,
      where: { all: [{ column: target.key, among }, { not: { missing: column } }] },
      columns: [...new Set([target.key, column])],
      order: [{ column }, { column: target.key }],
      limit: among.length,
    });
    const ranks: Record<string, number> = {};
    let rank = 0;
    for (const [index, row] of related.entries()) {
      if (row[column] !== related[index - 1]?.[column]) rank++;
      ranks[String(row[target.key])] = rank;
    }
    return { column: relation.to, descending, ranks };
  }

  /** A condition on a view: that its column holds a value which `matches` has in those rows. */
  private async within(
    view: ViewName,
    column: string,
    rows: Rows,
    matches: string,
  ): Promise<Condition> {
    if (serviceOf(view) === serviceOf(rows.view)) return { column, matches, within: rows };
    const among = await this.values(rows, matches);
    if (among) return { column, among };

    // Too many match. But few of them may be referred to, as with the maps that teams call home.
    const used = await this.values(everyRow(view), column);
    const where = used && { all: [rows.where, { column: matches, among: used }] };
    const narrowed = where && (await this.values({ ...rows, where }, matches));
    if (!narrowed) throw tooBroad();
    return { column, among: narrowed };
  }

  /** Gives nothing if there are more than can cross to another service. */
  private async values(rows: Rows, column: string): Promise<Scalar[] | undefined> {
    const found = await this.lookups.rows({
      ...rows,
      where: { all: [rows.where, { not: { missing: column } }] },
      columns: [column],
      distinct: true,
      order: [{ column }],
      limit: MAX_QUERY_ROWS + 1,
    });
    return found.length > MAX_QUERY_ROWS ? undefined : valuesOf(found, column);
  }
}

function only(conditions: Condition[], join: (all: Condition[]) => Condition): Condition {
  const [first, second] = conditions;
  return first && !second ? first : join(conditions);
}

function everyRow(view: ViewName): Rows {
  return { view, direct: true, where: { all: [] } };
}

function tooBroad(): Error {
  return invalid(
    `A filter or sort crosses a relation to more than ${MAX_QUERY_ROWS} records. Narrow it.`,
  );
}
