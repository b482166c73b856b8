import { Injectable } from '@nestjs/common';
import { worldChanged } from '@playfield/contracts';
import { afterCommit } from '@playfield/database';
import { Signals } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { ItemStore } from './items/item-store';
import { ChangeLog } from './sync/change-log';
import { readWorld } from './world-rows';

/** A write to one world, which holds its lock. */
export interface Edit {
  readonly tx: EntityManager;
  readonly store: ItemStore;
  readonly log: ChangeLog;
}

@Injectable()
export class WorldTransactions {
  /** The last write that waits for each world. */
  private readonly queues = new Map<number, Promise<unknown>>();

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly signals: Signals,
  ) {}

  /** Instances and their types are seen as they were at one moment. */
  read<Result>(
    id: number,
    work: (store: ItemStore, tx: EntityManager) => Promise<Result>,
  ): Promise<Result> {
    return this.db.transaction('REPEATABLE READ', (tx) => work(new ItemStore(tx, id), tx));
  }

  /** Writes wait here rather than at the lock, where a long import would leave them holding every connection. */
  write<Result>(id: number, work: (edit: Edit) => Promise<Result>): Promise<Result> {
    const turn = (this.queues.get(id) ?? Promise.resolve()).then(() =>
      this.db.transaction((tx) => this.edit(tx, id, work)),
    );
    const done: Promise<unknown> = turn
      .catch(() => undefined)
      .then(() => this.queues.get(id) === done && this.queues.delete(id));
    this.queues.set(id, done);
    return turn;
  }

  private async edit<Result>(
    tx: EntityManager,
    id: number,
    work: (edit: Edit) => Promise<Result>,
  ): Promise<Result> {
    const world = await readWorld(tx, id, 'FOR NO KEY UPDATE');
    const [store, log] = [new ItemStore(tx, id, world.counts), new ChangeLog()];
    const result = await work({ tx, store, log });
    const version = await log.write(tx, id, world.version);
    await tx.query('UPDATE worlds SET version = $2, counts = $3, updated_at = $4 WHERE id = $1', [
      id,
      version,
      store.counts,
      this.clock.now(),
    ]);
    if (version > world.version) afterCommit(tx, () => this.signals.send(worldChanged, { id }));
    return result;
  }
}
