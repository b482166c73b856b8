import { invalid, isObject, type QueryRow, serialId } from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange } from '../../routing/route';
import { type ModelName, MODELS } from '../model/models';
import { Reader } from '../reading/reader';
import type { HubRecord } from '../reading/records';

/** A related record: its id, as a number or as text, or the record itself as it was read. */
export const reference = z.preprocess((given) => {
  const id = isObject(given) ? given['id'] : given;
  return typeof id === 'string' && /^\d+$/.test(id) ? Number(id) : id;
}, serialId);

export const references = z
  .array(reference)
  .max(1_024)
  .transform((ids) => [...new Set(ids)]);

export function idsIn(record: HubRecord, relation: string): number[] {
  return ([record[relation] ?? []].flat() as HubRecord[]).map(({ id }) => id);
}

/**
 * A reference, if it differs from what the record shows. A client that writes back what it read
 * must not clear one that is merely hidden from it.
 */
export function ifChanged<Id extends number | null | undefined>(
  record: HubRecord,
  relation: string,
  id: Id,
): Id | undefined {
  return id === (idsIn(record, relation)[0] ?? null) ? undefined : id;
}

/** Finds records before anything is written, and names the first that is not there. */
export async function findAll(
  exchange: Exchange,
  name: ModelName,
  ids: number[],
): Promise<QueryRow[]> {
  if (ids.length === 0) return [];
  const model = MODELS[name];
  const rows = await new Reader(exchange).byId(model, ids);
  const missing = ids.find((id) => !rows.some((row) => row[model.fields.id] === id));
  if (missing !== undefined) throw invalid(`There is no ${name} ${missing}.`);
  return rows;
}

export async function userIdsOf(exchange: Exchange, numbers: number[]): Promise<string[]> {
  return (await findAll(exchange, 'user', numbers)).map(({ id }) => String(id));
}

export interface UserChanges {
  readonly added: string[];
  readonly removed: string[];
}

export async function userChanges(
  exchange: Exchange,
  now: number[],
  wanted: number[] = now,
): Promise<UserChanges> {
  const outside = (ids: number[], others: number[]): Promise<string[]> =>
    userIdsOf(
      exchange,
      ids.filter((id) => !others.includes(id)),
    );
  return { added: await outside(wanted, now), removed: await outside(now, wanted) };
}
