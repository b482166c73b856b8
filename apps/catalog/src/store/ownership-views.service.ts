import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  type findOwned,
  fromHundredths,
  type Input,
  type listInventory,
  longId,
  type Output,
  type Ownership,
  type Page,
  readCursor,
  toPage,
  type traceOwnership,
} from '@playfield/contracts';
import { firstRow, onlyRow, Parameters, type Queryable, rows } from '@playfield/database';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Viewer } from '../visibility/viewer';
import type { OwnershipRecord } from './ownership.entity';

type OwnershipRow = OwnershipRecord & Ownership['content'];

const WITH_CONTENT = 'JOIN contents c ON c.id = o.content_id';
const COLUMNS = 'o.*, c.name, c.type, c.restricted';

function heldAt(time: string): string {
  return `o.ended_at IS NULL AND (o.expires_at IS NULL OR o.expires_at > ${time})`;
}

@Injectable()
export class OwnershipViewsService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  async one(db: Queryable, id: number): Promise<Ownership> {
    return present(
      await onlyRow(db, `SELECT ${COLUMNS} FROM ownerships o ${WITH_CONTENT} WHERE o.id = $1`, [
        id,
      ]),
    );
  }

  async inventory(
    { user_id, type, limit, cursor }: Input<typeof listInventory>,
    caller: Caller,
  ): Promise<Page<Ownership>> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const conditions = [
      `o.user_id = ${parameters.add(user_id)}`,
      `o.id < ${parameters.add(readCursor(cursor, longId) ?? Number.MAX_SAFE_INTEGER)}`,
      heldAt(parameters.add(this.clock.now())),
    ];
    if (type.length > 0) conditions.push(`c.type = ANY (${parameters.add(type)})`);
    if (caller.kind !== 'user' || caller.userId !== user_id)
      conditions.push(viewer.finds('c'), `NOT ${viewer.blocked('o')}`);
    const owned = await rows<OwnershipRow>(
      this.db,
      `SELECT ${COLUMNS} FROM ownerships o ${WITH_CONTENT} WHERE ${conditions.join(' AND ')}
       ORDER BY o.id DESC LIMIT ${parameters.add(limit + 1)}`,
      parameters.values,
    );
    return toPage(owned, limit, ({ id }) => id, present);
  }

  async provenance(
    { id, limit, cursor }: Input<typeof traceOwnership>,
    caller: Caller,
  ): Promise<Page<Ownership>> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const start = await firstRow<OwnershipRecord>(
      this.db,
      `SELECT o.* FROM ownerships o ${WITH_CONTENT}
       WHERE o.id = ${parameters.add(id)} AND (o.user_id = ${viewer.id} OR ${viewer.sees('c')})`,
      parameters.values,
    );
    if (!start) throw new DomainError('NOT_FOUND', `There is no ownership ${id}.`);

    const chain = await rows<OwnershipRow>(
      this.db,
      `WITH RECURSIVE chain AS (
         SELECT *, 1 AS step FROM ownerships WHERE id = $1 AND content_id = $2
         UNION ALL
         SELECT earlier.*, step + 1 FROM chain JOIN ownerships earlier ON earlier.id = chain.previous_ownership_id
         WHERE step <= $3
       )
       SELECT ${COLUMNS} FROM chain o ${WITH_CONTENT} ORDER BY step`,
      [readCursor(cursor, longId) ?? id, start.content_id, limit],
    );
    return toPage(chain, limit, (link) => link.previous_ownership_id, present);
  }

  async owned({
    user_id,
    content_ids,
  }: Input<typeof findOwned>): Promise<Output<typeof findOwned>> {
    const owned = await rows<OwnershipRow>(
      this.db,
      `SELECT ${COLUMNS} FROM ownerships o ${WITH_CONTENT}
       WHERE o.user_id = $1 AND o.content_id = ANY ($2) AND ${heldAt('$3')} AND NOT c.restricted`,
      [user_id, content_ids, this.clock.now()],
    );
    return {
      items: owned.map(({ content_id, type, name, expires_at }) => ({
        content_id,
        type,
        name,
        expires_at: expires_at?.toISOString() ?? null,
      })),
    };
  }
}

function present(row: OwnershipRow): Ownership {
  return {
    id: row.id,
    content_id: row.content_id,
    content: { name: row.name, type: row.type, restricted: row.restricted },
    user_id: row.user_id,
    source: row.source,
    previous_ownership_id: row.previous_ownership_id,
    purchase_price: row.purchase_price === null ? null : fromHundredths(row.purchase_price),
    purchase_currency: row.purchase_currency,
    serial: row.serial,
    created_at: row.created_at.toISOString(),
    expires_at: row.expires_at?.toISOString() ?? null,
    ended_at: row.ended_at?.toISOString() ?? null,
  };
}
