import { DomainError, type ModuleKey } from '@playfield/contracts';
import { firstRow, type Queryable } from '@playfield/database';

export async function checkModule(db: Queryable, gameId: number, module: ModuleKey): Promise<void> {
  const sql = 'SELECT true FROM game_modules WHERE game_id = $1 AND module_key = $2';
  if (await firstRow(db, sql, [gameId, module])) return;
  throw new DomainError(
    'FORBIDDEN',
    `The module "${module}" is not enabled for this game. Connect it first.`,
    { module },
  );
}
