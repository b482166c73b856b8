import {
  DomainError,
  type ItemFilter,
  type ItemKind,
  type World,
  WORLD_LIMITS,
} from '@playfield/contracts';
import { onlyRow, Parameters, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import { type Item, KINDS, noItem } from '../model/item';
import type { Typed } from '../sync/synced';
import { NO_ITEMS } from '../world-rows';

const COLUMNS = 'kind, uuid, name, type_uuid, start_uuid, end_uuid, attributes';
const SCAN_ROWS = 1_000;

export type Selection = ItemFilter & { readonly uuid?: string };

/** The items of one world, within one transaction. It keeps them to the limits, and has no other rules. */
export class ItemStore {
  readonly counts: World['counts'];

  constructor(
    private readonly tx: EntityManager,
    private readonly worldId: number,
    counts: World['counts'] = NO_ITEMS,
  ) {
    this.counts = { ...counts };
  }

  async find(kind: ItemKind | undefined, uuid: string | null): Promise<Item | undefined> {
    return kind && uuid ? (await this.list(kind, { uuid }, 1))[0] : undefined;
  }

  async get(kind: ItemKind, uuid: string): Promise<Item> {
    const item = await this.find(kind, uuid);
    if (!item) throw noItem(kind, uuid);
    return item;
  }

  typeOf({ kind, type_uuid }: Pick<Item, 'kind' | 'type_uuid'>): Promise<Item | undefined> {
    return this.find(KINDS[kind].typeKind, type_uuid);
  }

  async withTypes(items: Item[]): Promise<Typed[]> {
    const types = await rows<Item>(
      this.tx,
      `SELECT ${COLUMNS} FROM world_items
       WHERE world_id = $1 AND kind IN ('entity_types', 'relationship_types') AND uuid = ANY ($2)`,
      [this.worldId, [...new Set(items.flatMap(({ type_uuid }) => type_uuid ?? []))]],
    );
    const byUuid = new Map(types.map((type) => [type.kind + type.uuid, type]));
    return items.map((item) => [item, byUuid.get(`${KINDS[item.kind].typeKind}${item.type_uuid}`)]);
  }

  list(
    kind: ItemKind,
    selection: Selection,
    limit: number,
    after?: string | null,
  ): Promise<Item[]> {
    const parameters = new Parameters();
    const where =
      this.where(kind, selection, parameters) +
      (after ? ` AND uuid > ${parameters.add(after)}` : '');
    return rows(
      this.tx,
      `SELECT ${COLUMNS} FROM world_items WHERE ${where} ORDER BY uuid LIMIT ${parameters.add(limit)}`,
      parameters.values,
    );
  }

  async has(kind: ItemKind, selection: Selection): Promise<boolean> {
    return (await this.list(kind, selection, 1)).length > 0;
  }

  async *scan(kind: ItemKind, selection: Selection = {}): AsyncGenerator<Item[]> {
    let items = await this.list(kind, selection, SCAN_ROWS);
    while (items.length > 0) {
      yield items;
      items =
        items.length < SCAN_ROWS
          ? []
          : await this.list(kind, selection, SCAN_ROWS, items.at(-1)?.uuid);
    }
  }

  /** Fails unless all that a selection names exists. */
  async check(
    kind: ItemKind,
    { uuid, type_uuid, start_uuid, end_uuid, node_uuid }: Selection,
  ): Promise<void> {
    const { typeKind, nodeKind } = KINDS[kind];
    for (const node of [start_uuid, end_uuid, node_uuid])
      if (node && nodeKind) await this.get(nodeKind, node);
    if (type_uuid && typeKind) await this.get(typeKind, type_uuid);
    if (uuid) await this.get(kind, uuid);
  }

  async insert(kind: ItemKind, items: Item[]): Promise<void> {
    this.counts[kind] += items.length;
    const { items: most, typesOfAKind } = WORLD_LIMITS;
    if (KINDS[kind].instanceKind && this.counts[kind] > typesOfAKind)
      throw full(`${typesOfAKind} ${KINDS[kind].noun}s`);
    if (Object.values(this.counts).reduce((sum, count) => sum + count) > most)
      throw full(`${most} types and instances`);
    await this.put(items);
  }

  /** For items that exist, or that `insert` has counted. */
  async put(items: Item[]): Promise<void> {
    if (items.length === 0) return;
    await this.tx.query(
      `INSERT INTO world_items SELECT $1, ${COLUMNS} FROM json_populate_recordset(NULL::world_items, $2)
       ON CONFLICT (world_id, kind, uuid) DO UPDATE SET (${COLUMNS}) = (${COLUMNS.replace(/\w+/g, 'excluded.$&')})`,
      [this.worldId, JSON.stringify(items)],
    );
  }

  async delete(kind: ItemKind, selection: Selection): Promise<number> {
    const parameters = new Parameters();
    const sql = `WITH gone AS (DELETE FROM world_items WHERE ${this.where(kind, selection, parameters)} RETURNING 1) SELECT count(*) FROM gone`;
    const { count } = await onlyRow<{ count: number }>(this.tx, sql, parameters.values);
    this.counts[kind] -= count;
    return count;
  }

  private where(kind: ItemKind, selection: Selection, parameters: Parameters): string {
    const conditions = [
      `world_id = ${parameters.add(this.worldId)} AND kind = ${parameters.add(kind)}`,
    ];
    for (const column of ['uuid', 'type_uuid', 'start_uuid', 'end_uuid'] as const) {
      if (selection[column]) conditions.push(`${column} = ${parameters.add(selection[column])}`);
    }
    if (selection.node_uuid)
      conditions.push(`${parameters.add(selection.node_uuid)}::uuid IN (start_uuid, end_uuid)`);
    return conditions.join(' AND ');
  }
}

function full(limit: string): DomainError {
  return new DomainError('CONFLICT', `A world may have ${limit}.`);
}
