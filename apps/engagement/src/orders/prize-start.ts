import { firstRow, type Queryable } from '@playfield/database';

/** Windows that ended before an upgrade are still in the stream, and their games have paid them. */
export async function paysWindowEnding(db: Queryable, end: string): Promise<boolean> {
  const sql = 'SELECT true FROM prize_start WHERE started_at <= $1';
  return (await firstRow(db, sql, [end])) !== undefined;
}
