import { DomainError, type World } from '@playfield/contracts';
import { firstRow, type Queryable, withIsoTimes } from '@playfield/database';

export type WorldRow = Omit<World, 'created_at' | 'updated_at'> & {
  created_at: Date;
  updated_at: Date;
};

export const NO_ITEMS: World['counts'] = {
  entity_types: 0,
  relationship_types: 0,
  entity_instances: 0,
  relationship_instances: 0,
};

export async function readWorld(
  db: Queryable,
  id: number,
  locking: '' | 'FOR NO KEY UPDATE' = '',
): Promise<World> {
  const world = await firstRow<WorldRow>(db, `SELECT * FROM worlds WHERE id = $1 ${locking}`, [id]);
  if (!world) throw noWorld(id);
  return withIsoTimes(world);
}

export function noWorld(id: number): DomainError {
  return new DomainError('NOT_FOUND', `There is no world ${id}.`);
}
