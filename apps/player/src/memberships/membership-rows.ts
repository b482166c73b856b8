import type { Membership } from '@playfield/contracts';
import { type Queryable, rows, withIsoTimes } from '@playfield/database';

export const COLUMNS = 'id, user_id, game_id, created_at';

export type MembershipRow = Omit<Membership, 'created_at'> & { created_at: Date };

export async function membershipsWhere(
  db: Queryable,
  condition: string,
  values: unknown[],
): Promise<Membership[]> {
  const sql = `SELECT ${COLUMNS} FROM game_members WHERE ${condition}`;
  return (await rows<MembershipRow>(db, sql, values)).map(withIsoTimes);
}
