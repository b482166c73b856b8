import { Controller } from '@nestjs/common';
import {
  type Caller,
  followWorld,
  type Input,
  itemKind,
  itemUuid,
  type Output,
  type Page,
  readCursor,
  readWorldChanges,
  readWorldState,
  type SyncedInstance,
  toPage,
  type WorldAddress,
  type WorldChange,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { WorldAccess } from '../world-access.service';
import { readWorld } from '../world-rows';
import { WorldTransactions } from '../world-transactions.service';
import { syncedView } from './synced';

const PAGE_ROWS = 500;

const position = z.tuple([
  itemKind.extract(['entity_instances', 'relationship_instances']),
  itemUuid.nullable(),
]);

@Controller()
export class SyncController {
  constructor(
    private readonly access: WorldAccess,
    private readonly db: DataSource,
    private readonly transactions: WorldTransactions,
  ) {}

  @Handles(followWorld)
  async follow({ id }: WorldAddress, caller: Caller): Promise<Output<typeof followWorld>> {
    const { world, audience } = await this.access.followed(id, caller);
    return { audience, version: world.version };
  }

  /** Entities first, and then relationships. */
  @Handles(readWorldState)
  async state(
    { id, cursor }: Input<typeof readWorldState>,
    caller: Caller,
  ): Promise<Page<SyncedInstance>> {
    const { audience } = await this.access.followed(id, caller);
    const [first, after] = readCursor(cursor, position) ?? ['entity_instances', null];
    return this.transactions.read(id, async (store) => {
      const found = await store.list(first, {}, PAGE_ROWS + 1, after);
      if (first === 'entity_instances' && found.length <= PAGE_ROWS)
        found.push(
          ...(await store.list('relationship_instances', {}, PAGE_ROWS + 1 - found.length)),
        );
      const { items, next_cursor } = toPage(
        await store.withTypes(found),
        PAGE_ROWS,
        ([{ kind, uuid }]) => [kind, uuid],
        (typed) => syncedView(typed, audience) ?? [],
      );
      return { items: items.flat(), next_cursor };
    });
  }

  @Handles(readWorldChanges)
  async changes({
    id,
    audience,
    after,
  }: Input<typeof readWorldChanges>): Promise<Output<typeof readWorldChanges>> {
    return this.db.transaction('REPEATABLE READ', async (tx) => {
      const { version } = await readWorld(tx, id);
      const found = await rows<{ version: number; change: WorldChange }>(
        tx,
        `SELECT version, ${audience} AS change FROM world_changes
         WHERE world_id = $1 AND version > $2 AND ${audience} IS NOT NULL ORDER BY version LIMIT $3`,
        [id, after, PAGE_ROWS + 1],
      );
      const { items, next_cursor } = toPage(
        found,
        PAGE_ROWS,
        (row) => row.version,
        (row) => row,
      );
      return {
        changes: items,
        through: next_cursor ? (items.at(-1)?.version ?? after) : version,
        version,
      };
    });
  }
}
