import { createHash } from 'node:crypto';
import {
  type Config,
  type ConfigView,
  DomainError,
  type VariableChange,
  type VariableState,
} from '@playfield/contracts';
import { firstRow, type Queryable, rows } from '@playfield/database';
import { checkModule } from '../modules/check-module';

export type VariableRow = VariableState & {
  id: number;
  game_id: number;
  created_at: Date;
  updated_at: Date;
};
export type ChangeRow = Omit<VariableChange, 'user' | 'created_at'> & {
  user_id: string | null;
  created_at: Date;
};
export type Which = { readonly key: string } | { readonly id: number };

export const CHANGE_COLUMNS =
  'id, variable_id, key, before, after, rollback_of, user_id, api_key_id, created_at';

export function findVariable(
  db: Queryable,
  gameId: number,
  which: Which,
): Promise<VariableRow | undefined> {
  const [column, value] = 'id' in which ? ['id', which.id] : ['key', which.key];
  return firstRow(db, `SELECT * FROM variables WHERE game_id = $1 AND ${column} = $2`, [
    gameId,
    value,
  ]);
}

export function noVariable(which: Which): DomainError {
  return new DomainError(
    'NOT_FOUND',
    `The game has no variable ${'id' in which ? which.id : `"${which.key}"`}.`,
  );
}

/** The ETag is of the values that are given, so it tells players nothing of the server-only ones. */
export async function readConfig(db: Queryable, view: ConfigView): Promise<Config> {
  await checkModule(db, view.game_id, 'variables');
  const found = await rows<Pick<VariableState, 'key' | 'value'>>(
    db,
    'SELECT key, value FROM variables WHERE game_id = $1 AND ($2 OR NOT server_only) ORDER BY key',
    [view.game_id, view.with_server_only],
  );
  const values = Object.fromEntries(found.map(({ key, value }) => [key, value]));
  const digest = createHash('sha256').update(JSON.stringify(values)).digest('base64url');
  return { ...view, etag: `"${digest.slice(0, 22)}"`, values };
}
