import { Controller } from '@nestjs/common';
import {
  type Caller,
  createWorld,
  deleteWorld,
  DomainError,
  getWorld,
  type Input,
  listWorlds,
  type Nothing,
  type Page,
  readCursor,
  serialId,
  toPage,
  updateWorld,
  type World,
  WORLD_LIMITS,
  type WorldAddress,
  worldChanged,
} from '@playfield/contracts';
import { firstRow, rows, withIsoTimes } from '@playfield/database';
import { Handles, Signals } from '@playfield/messaging';
import { Audit, Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { lockGame } from '../settings/lock-game';
import { WorldAccess } from './world-access.service';
import { NO_ITEMS, readWorld, type WorldRow } from './world-rows';
import { WorldTransactions } from './world-transactions.service';

@Controller()
export class WorldsController {
  constructor(
    private readonly access: WorldAccess,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly signals: Signals,
    private readonly transactions: WorldTransactions,
  ) {}

  @Handles(createWorld)
  async create({ game, name }: Input<typeof createWorld>, caller: Caller): Promise<World> {
    const gameId = (await this.access.game(game, caller)).id;
    return this.db.transaction(async (tx) => {
      await lockGame(tx, gameId);
      const world = await firstRow<WorldRow>(
        tx,
        `INSERT INTO worlds (game_id, name, counts, created_at, updated_at)
         SELECT $1, $2, $3, $4, $4 WHERE (SELECT count(*) FROM worlds WHERE game_id = $1) < $5 RETURNING *`,
        [gameId, name, NO_ITEMS, this.clock.now(), WORLD_LIMITS.perGame],
      );
      if (!world)
        throw new DomainError(
          'CONFLICT',
          `A game may have ${WORLD_LIMITS.perGame} worlds. Delete some first.`,
        );
      await this.audit.record(tx, caller, { action: 'world.create', target: ['world', world.id] });
      return withIsoTimes(world);
    });
  }

  @Handles(listWorlds)
  async list(
    { game, limit, cursor }: Input<typeof listWorlds>,
    caller: Caller,
  ): Promise<Page<World>> {
    const found = await rows<WorldRow>(
      this.db,
      'SELECT * FROM worlds WHERE game_id = $1 AND id > $2 ORDER BY id LIMIT $3',
      [(await this.access.game(game, caller)).id, readCursor(cursor, serialId) ?? 0, limit + 1],
    );
    return toPage(found, limit, ({ id }) => id, withIsoTimes);
  }

  @Handles(getWorld)
  async get({ id }: WorldAddress, caller: Caller): Promise<World> {
    return (await this.access.open(id, caller)).world;
  }

  @Handles(updateWorld)
  async update(
    { id, name, content_id }: Input<typeof updateWorld>,
    caller: Caller,
  ): Promise<World> {
    await this.access.open(id, caller);
    await this.transactions.write(id, ({ tx }) =>
      tx.query(
        `UPDATE worlds SET name = coalesce($2, name), content_id = CASE WHEN $3 THEN content_id ELSE $4 END WHERE id = $1`,
        [id, name, content_id === undefined, content_id],
      ),
    );
    return readWorld(this.db, id);
  }

  @Handles(deleteWorld)
  async delete({ id }: WorldAddress, caller: Caller): Promise<Nothing> {
    await this.access.open(id, caller);
    await this.transactions.write(id, async ({ tx }) => {
      await tx.query('DELETE FROM worlds WHERE id = $1', [id]);
      await this.audit.record(tx, caller, { action: 'world.delete', target: ['world', id] });
    });
    this.signals.send(worldChanged, { id });
    return {};
  }
}
