import { Controller } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  findUsers,
  type Input,
  listVariableChanges,
  longId,
  type Page,
  readCursor,
  rollBackVariable,
  toPage,
  type VariableChange,
} from '@playfield/contracts';
import { firstRow, rows, withIsoTimes } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { GameAccess, readsServerOnly } from '../access/game-access.service';
import { checkModule } from '../modules/check-module';
import { CHANGE_COLUMNS, type ChangeRow, findVariable } from './variable-rows';
import { VariableWriter } from './variable-writer.service';

@Controller()
export class HistoryController {
  constructor(
    private readonly access: GameAccess,
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly writer: VariableWriter,
  ) {}

  @Handles(listVariableChanges)
  async list(
    query: Input<typeof listVariableChanges>,
    caller: Caller,
  ): Promise<Page<VariableChange>> {
    const { game, key, variable_id, limit, cursor } = query;
    const gameId = (await this.access.operated(game, caller)).id;
    await checkModule(this.db, gameId, 'variables');
    const changes = await rows<ChangeRow>(
      this.db,
      `SELECT ${CHANGE_COLUMNS} FROM variable_changes
       WHERE game_id = $1 AND id < $2 AND ($3::text IS NULL OR key = $3) AND ($4::integer IS NULL OR variable_id = $4)
       ORDER BY id DESC LIMIT $5`,
      [gameId, readCursor(cursor, longId) ?? Number.MAX_SAFE_INTEGER, key, variable_id, limit + 1],
    );
    const ids = changes.slice(0, limit).flatMap(({ user_id }) => user_id ?? []);
    const { items: users } = await this.bus.call(findUsers, { ids }, caller);
    return toPage(
      changes,
      limit,
      ({ id }) => id,
      (change) => present(change, users.find(({ id }) => id === change.user_id)?.username),
    );
  }

  @Handles(rollBackVariable)
  async rollBack(
    { game, id }: Input<typeof rollBackVariable>,
    caller: Caller,
  ): Promise<VariableChange> {
    const readsAll = readsServerOnly(await this.access.visible(game, caller), caller);
    const change = await this.writer.change(game, caller, async (tx, gameId) => {
      const sql = `SELECT ${CHANGE_COLUMNS} FROM variable_changes WHERE game_id = $1 AND id = $2`;
      const undoes = await firstRow<ChangeRow>(tx, sql, [gameId, id]);
      if (!undoes) throw new DomainError('NOT_FOUND', `The game's variables have no change ${id}.`);
      const before = await findVariable(tx, gameId, { id: undoes.variable_id });
      return { before, after: undoes.before ?? undefined, undoes };
    });
    return present(
      readsAll ? change : withoutServerOnly(change),
      caller.kind === 'user' ? caller.username : undefined,
    );
  }
}

function withoutServerOnly({ before, after, ...change }: ChangeRow): ChangeRow {
  return {
    ...change,
    before: before?.server_only ? null : before,
    after: after?.server_only ? null : after,
  };
}

function present({ user_id, ...change }: ChangeRow, username: string = '[erased]'): VariableChange {
  return { ...withIsoTimes(change), user: user_id === null ? null : { id: user_id, username } };
}
