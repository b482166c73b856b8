import { DomainError } from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import type { EntityManager } from 'typeorm';

/** Puts the writes to one game in a row, and keeps the game from being deleted under them. */
export async function lockGame(tx: EntityManager, id: number): Promise<void> {
  if (await firstRow(tx, 'SELECT id FROM games WHERE id = $1 FOR NO KEY UPDATE', [id])) return;
  throw new DomainError('NOT_FOUND', `There is no game ${id}.`);
}
