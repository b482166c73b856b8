import { Injectable } from '@nestjs/common';
import { type Caller, DomainError, type ItemKind } from '@playfield/contracts';
import { firstRow, lock, type Queryable, rows, violates } from '@playfield/database';
import { Clock, Every, hashToken, idOfCaller } from '@playfield/service';
import { DataSource } from 'typeorm';

const MAX_OPEN_PER_CALLER = 8;
/** How long a transfer whose gateway has died is kept after its last batch. */
const IDLE_SECONDS = 900;

/** Keeps the batches of imports and exports while they are under way. A transfer's id is its key. */
@Injectable()
export class TransfersService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  open(worldId: number, caller: Caller): Promise<string> {
    const opener = hashToken(`${caller.kind} ${idOfCaller(caller)}`);
    return this.db.transaction(async (tx) => {
      await lock(tx, `transfers:${opener}`);
      const opened = await firstRow<{ id: string }>(
        tx,
        `INSERT INTO world_transfers (world_id, opened_by, expires_at)
         SELECT $1, $2, $3 WHERE (SELECT count(*) FROM world_transfers WHERE opened_by = $2) < $4 RETURNING id`,
        [worldId, opener, this.clock.after(IDLE_SECONDS), MAX_OPEN_PER_CALLER],
      );
      if (opened) return opened.id;
      throw new DomainError(
        'RATE_LIMITED',
        `You can have ${MAX_OPEN_PER_CALLER} imports and exports under way. Wait for one to end.`,
      );
    });
  }

  async store(
    db: Queryable,
    id: string,
    number: number,
    kind: ItemKind,
    items: string,
  ): Promise<void> {
    await db
      .query('INSERT INTO world_batches VALUES ($1, $2, $3, $4)', [id, number, kind, items])
      .catch((error: unknown) => {
        throw violates(error, 'transfer_is_open') ? transferEnded() : error;
      });
  }

  async read(db: Queryable, id: string, number: number): Promise<string> {
    const sql = 'SELECT items FROM world_batches WHERE transfer_id = $1 AND number = $2';
    const batch = await firstRow<{ items: string }>(db, sql, [id, number]);
    if (!batch) throw transferEnded();
    return batch.items;
  }

  /** Fails unless all `count` are there. */
  async batchesOf(
    db: Queryable,
    id: string,
    count: number,
  ): Promise<{ number: number; kind: ItemKind }[]> {
    const sql = 'SELECT number, kind FROM world_batches WHERE transfer_id = $1 ORDER BY number';
    const batches = await rows<{ number: number; kind: ItemKind }>(db, sql, [id]);
    if (batches.length !== count) throw transferEnded();
    return batches;
  }

  async keepOpen(id: string): Promise<void> {
    await this.db.query('UPDATE world_transfers SET expires_at = $2 WHERE id = $1', [
      id,
      this.clock.after(IDLE_SECONDS),
    ]);
  }

  async end(id: string): Promise<void> {
    await this.db.query('DELETE FROM world_transfers WHERE id = $1', [id]);
  }

  @Every(60)
  async endAbandoned(): Promise<void> {
    await this.db.query('DELETE FROM world_transfers WHERE expires_at < $1', [this.clock.now()]);
  }
}

function transferEnded(): DomainError {
  return new DomainError(
    'CONFLICT',
    'The transfer stood still for too long, or its world is gone. Start it again.',
  );
}
