import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  fromHundredths,
  ownershipBegan,
  ownershipEnded,
  systemCaller,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, rows, violates } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import type { ContentRecord } from '../contents/content.entity';
import { gameOf } from '../contents/content-rows';
import { OwnershipRecord } from './ownership.entity';

const EXPIRY_BATCH = 200;

type NewOwnership = Pick<OwnershipRecord, 'content_id' | 'user_id' | 'source'> &
  Partial<OwnershipRecord>;

/** The only writer of ownerships, so that none begins or ends without its event. */
@Injectable()
export class OwnershipsService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly outbox: Outbox,
  ) {}

  async beginAuthorship(tx: EntityManager, content_id: number, user_id: string): Promise<void> {
    await tx.insert(OwnershipRecord, {
      content_id,
      user_id,
      source: 'author',
      created_by: user_id,
    });
  }

  /** Gives the new ownership's id. Nobody owns two copies of one thing. */
  async begin(tx: EntityManager, fields: NewOwnership, caller: Caller): Promise<number> {
    const { content_id, user_id, source, purchase_price = null, purchase_currency = null } = fields;
    await this.endWhere(
      tx,
      'content_id = $3 AND user_id = $4 AND expires_at <= $1',
      [content_id, user_id],
      caller,
    );
    const actor = caller.kind === 'user' ? caller.userId : undefined;
    const record = tx.create(OwnershipRecord, { ...fields, created_by: actor });
    try {
      await tx.insert(OwnershipRecord, record);
    } catch (error) {
      if (!violates(error, 'one_copy_each')) throw error;
      const who = user_id === actor ? 'You already own' : 'The other user already owns';
      throw new DomainError('CONFLICT', `${who} content ${content_id}.`, { content_id });
    }

    const game_id = await gameOf(tx, content_id);
    const paid = {
      price: purchase_price && fromHundredths(purchase_price),
      currency: purchase_currency,
      buyer_id: purchase_price === null ? undefined : actor,
    };
    await this.outbox.publish(
      tx,
      ownershipBegan,
      { ownership_id: record.id, content_id, user_id, source, game_id, ...paid },
      caller,
    );
    return record.id;
  }

  /** Locks copies that are to change hands, and fails unless `holders` may part with them. */
  async lockTransferable(
    tx: EntityManager,
    holders: ReadonlyMap<number, string>,
  ): Promise<OwnershipRecord[]> {
    // In the order of their ids, or two trades of the same items deadlock.
    const copies = await rows<OwnershipRecord & { restricted: boolean }>(
      tx,
      `SELECT o.*, restricted FROM ownerships o JOIN contents ON contents.id = content_id
       WHERE o.id = ANY ($1) ORDER BY o.id FOR NO KEY UPDATE OF o`,
      [[...holders.keys()]],
    );
    for (const [id, holder] of holders) {
      const copy = copies.find((candidate) => candidate.id === id);
      if (copy?.user_id !== holder)
        throw new DomainError('NOT_FOUND', `Ownership ${id} is not theirs who would give it.`);
      if (!this.isHeld(copy)) throw new DomainError('CONFLICT', `Ownership ${id} has ended.`);
      if (copy.source === 'author')
        throw new DomainError('CONFLICT', "An author's own copy cannot change hands.");
      if (copy.restricted)
        throw new DomainError('CONFLICT', `Ownership ${id} is of restricted content.`);
    }
    return copies;
  }

  /** Hands locked copies on, and gives the new ownerships' ids. A rental keeps its end. */
  async handOver(
    tx: EntityManager,
    copies: OwnershipRecord[],
    recipientOf: (copy: OwnershipRecord) => string,
    source: 'gift' | 'trade',
    caller: UserCaller,
  ): Promise<number[]> {
    // All end first, so that two users can swap their copies of one thing.
    await this.end(
      tx,
      copies.map(({ id }) => id),
      caller,
    );
    const ids: number[] = [];
    for (const copy of copies) {
      const { id: previous_ownership_id, content_id, serial, expires_at } = copy;
      const next = {
        previous_ownership_id,
        content_id,
        serial,
        expires_at,
        source,
        user_id: recipientOf(copy),
      };
      ids.push(await this.begin(tx, next, caller));
    }
    return ids;
  }

  end(tx: EntityManager, ids: number[], caller: Caller): Promise<number> {
    return this.endWhere(tx, 'id = ANY ($3)', [ids], caller);
  }

  endAllOf(tx: EntityManager, contentId: number, caller: Caller): Promise<number> {
    return this.endWhere(tx, 'content_id = $3', [contentId], caller);
  }

  isHeld({ ended_at, expires_at }: OwnershipRecord): boolean {
    return ended_at === null && (expires_at === null || expires_at > this.clock.now());
  }

  async othersOwn(tx: EntityManager, { id, user_id }: ContentRecord): Promise<boolean> {
    const other =
      'SELECT true FROM ownerships WHERE content_id = $1 AND user_id <> $2 AND ended_at IS NULL LIMIT 1';
    return (await firstRow(tx, other, [id, user_id])) !== undefined;
  }

  /** A rental stops counting at its time either way; this tells the other services. */
  @Every(1)
  async endExpired(): Promise<boolean> {
    const due = 'SELECT id FROM ownerships WHERE ended_at IS NULL AND expires_at <= $1';
    if (!(await firstRow(this.db, `${due} LIMIT 1`, [this.clock.now()]))) return false;
    const ended = await this.db.transaction((tx) =>
      this.endWhere(
        tx,
        `id IN (${due} LIMIT $3 FOR NO KEY UPDATE SKIP LOCKED)`,
        [EXPIRY_BATCH],
        systemCaller(),
      ),
    );
    return ended === EXPIRY_BATCH;
  }

  /** In `condition`, `$1` is the time and `values` start at `$3`. Gives how many it ended. */
  private async endWhere(
    tx: EntityManager,
    condition: string,
    values: unknown[],
    caller: Caller,
  ): Promise<number> {
    const ended = await rows<{ ownership_id: number; content_id: number; user_id: string }>(
      tx,
      `UPDATE ownerships SET ended_at = least($1, expires_at), updated_at = $1, updated_by = $2
       WHERE ended_at IS NULL AND ${condition} RETURNING id AS ownership_id, content_id, user_id`,
      [this.clock.now(), caller.kind === 'user' ? caller.userId : null, ...values],
    );
    for (const holding of ended) await this.outbox.publish(tx, ownershipEnded, holding, caller);
    return ended.length;
  }
}
