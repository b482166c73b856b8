import { DomainError, type QueryRow, type Scalar } from '@playfield/contracts';
import type { Exchange } from '../../routing/route';
import { type Model, type ModelName, MODELS } from '../model/models';
import { valuesOf } from './lookups';
import { Reader } from './reader';

/** A record as REST gives it: its fields, and those of the records that it is related to. */
export type HubRecord = Record<string, unknown> & { readonly id: number };

export async function populate(
  reader: Reader,
  model: Model,
  rows: QueryRow[],
): Promise<HubRecord[]> {
  const keys = valuesOf(rows, model.key);
  const relations = await Promise.all(
    Object.entries(model.relations).map(async ([name, relation]) => {
      const lists = await reader.related(relation, keys);
      return { name, relation, lists: new Map(keys.map((key, index) => [key, lists[index]])) };
    }),
  );
  return rows.map((row) => {
    const record = fieldsOf(model, row);
    for (const { name, relation, lists } of relations) {
      const related = (lists.get(row[model.key] as Scalar) ?? []).map((one) =>
        fieldsOf(MODELS[relation.target], one),
      );
      record[name] = relation.many ? related : (related[0] ?? null);
    }
    reader.lookups.spend(JSON.stringify(record).length);
    return record;
  });
}

export async function readRecord(
  exchange: Exchange,
  name: ModelName,
  id: Scalar,
  column?: string,
): Promise<HubRecord> {
  const reader = new Reader(exchange);
  const model = MODELS[name];
  const [record] = await populate(reader, model, await reader.byId(model, [id], column));
  if (!record) throw noSuch(name, id);
  return record;
}

export function noSuch(name: ModelName, id: unknown): DomainError {
  return new DomainError('NOT_FOUND', `There is no ${name} ${String(id)}.`);
}

function fieldsOf({ fields }: Model, row: QueryRow): HubRecord {
  const entries = Object.entries(fields).map(([field, column]) => [field, row[column]]);
  return Object.fromEntries(entries) as HubRecord;
}
