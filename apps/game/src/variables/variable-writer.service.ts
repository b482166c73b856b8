import { Injectable } from '@nestjs/common';
import {
  type Caller,
  configChanged,
  DomainError,
  fieldError,
  type Variable,
  VARIABLE_LIMITS,
  type VariableState,
} from '@playfield/contracts';
import { afterCommit, onlyRow, violates, withIsoTimes } from '@playfield/database';
import { Signals } from '@playfield/messaging';
import { Audit, Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { GameAccess } from '../access/game-access.service';
import { checkModule } from '../modules/check-module';
import { lockGame } from '../settings/lock-game';
import { CHANGE_COLUMNS, type ChangeRow, type VariableRow } from './variable-rows';
import { stateIn } from './variable-state';

/** What a write does to one variable. Without `before` it creates it, and without `after` deletes it. */
interface Step {
  readonly before?: VariableRow;
  readonly after?: VariableState;
  readonly undoes?: ChangeRow;
}

type Plan<S extends Step> = (tx: EntityManager, gameId: number) => Promise<S>;

/** Every change to a variable passes here, to be held to the limits, recorded and announced. */
@Injectable()
export class VariableWriter {
  constructor(
    private readonly access: GameAccess,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly signals: Signals,
  ) {}

  /** Saving a variable as it is makes no change. */
  save(
    game: string,
    caller: Caller,
    plan: Plan<Step & { after: VariableState }>,
  ): Promise<Variable> {
    return this.inGame(game, caller, async (tx, gameId) => {
      const step = await plan(tx, gameId);
      if (step.before && !differs(step)) return withIsoTimes(step.before);
      const { variable_id } = await this.take(tx, gameId, step, caller);
      return withIsoTimes(
        await onlyRow<VariableRow>(tx, 'SELECT * FROM variables WHERE id = $1', [variable_id]),
      );
    });
  }

  change(game: string, caller: Caller, plan: Plan<Step>): Promise<ChangeRow> {
    return this.inGame(game, caller, async (tx, gameId) => {
      const step = await plan(tx, gameId);
      if (!differs(step))
        throw new DomainError('CONFLICT', 'The variable is in that state already.');
      return this.take(tx, gameId, step, caller);
    });
  }

  private async inGame<Result>(
    game: string,
    caller: Caller,
    work: (tx: EntityManager, gameId: number) => Promise<Result>,
  ): Promise<Result> {
    const { id } = await this.access.operated(game, caller);
    return this.db.transaction(async (tx) => {
      await lockGame(tx, id);
      await checkModule(tx, id, 'variables');
      return work(tx, id);
    });
  }

  private async take(
    tx: EntityManager,
    gameId: number,
    { before, after, undoes }: Step,
    caller: Caller,
  ): Promise<ChangeRow> {
    const now = this.clock.now();
    let id = before?.id ?? undoes?.variable_id;
    if (after) id = await store(tx, gameId, id, after, now);
    else await tx.query('DELETE FROM variables WHERE id = $1', [id]);

    const change = await onlyRow<ChangeRow>(
      tx,
      `INSERT INTO variable_changes (game_id, variable_id, key, before, after, rollback_of, user_id, api_key_id, created_at)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9) RETURNING ${CHANGE_COLUMNS}`,
      [
        ...[gameId, id, (after ?? before)?.key, before && stateIn(before), after, undoes?.id],
        caller.kind === 'user' ? caller.userId : null,
        caller.kind === 'backend' ? caller.keyId : null,
        now,
      ],
    );
    await this.audit.record(tx, caller, {
      action: `variable.${undoes ? 'roll_back' : after ? 'set' : 'delete'}`,
      target: ['game', gameId],
      details: { key: change.key, change_id: change.id },
    });
    afterCommit(tx, () => this.signals.send(configChanged, { game_id: gameId }));
    return change;
  }
}

function differs({ before, after }: Step): boolean {
  return JSON.stringify(before && stateIn(before)) !== JSON.stringify(after);
}

async function store(
  tx: EntityManager,
  gameId: number,
  id: number | undefined,
  state: VariableState,
  now: Date,
): Promise<number> {
  const { key, type, item_type, value, server_only } = state;
  const stored = await onlyRow<{ id: number }>(
    tx,
    `INSERT INTO variables (id, game_id, key, type, item_type, value, server_only, created_at, updated_at)
     VALUES (coalesce($1, nextval('variables_id_seq')), $2, $3, $4, $5, $6, $7, $8, $8)
     ON CONFLICT (id) DO UPDATE SET key = $3, type = $4, item_type = $5, value = $6, server_only = $7, updated_at = $8
     RETURNING id`,
    [id, gameId, key, type, item_type, JSON.stringify(value), server_only, now],
  ).catch((error: unknown) => {
    if (!violates(error, 'variable_key_taken')) throw error;
    throw fieldError('CONFLICT', 'key', `The game has a variable "${key}" already.`);
  });

  const { count, bytes } = await onlyRow<{ count: number; bytes: number }>(
    tx,
    'SELECT count(*), sum(octet_length(key) + octet_length(value::text)) AS bytes FROM variables WHERE game_id = $1',
    [gameId],
  );
  const { perGame, gameBytes } = VARIABLE_LIMITS;
  if (count <= perGame && bytes <= gameBytes) return stored.id;
  throw new DomainError(
    'CONFLICT',
    `A game may have ${perGame} variables, of ${gameBytes / 1024} KiB in all. Delete some first.`,
  );
}
