import type { HierarchyPolicy, OffsetRequest } from '@playfield/contracts';
import { firstRow, onlyRow, type Queryable, rows } from '@playfield/database';
import { type AccountRow, ACCOUNTS } from './account';

export type Direction = 'up' | 'down';
export type Relative = AccountRow & { readonly level: number };

/** Those above or below the affiliate `$1`, which is itself at level 0. */
function line(direction: Direction): string {
  const step = direction === 'up' ? 'next.id = line.parent' : 'next.parent_affiliate_id = line.id';
  return `WITH RECURSIVE line (id, parent, level) AS (
    SELECT id, parent_affiliate_id, 0 FROM affiliates WHERE id = $1 UNION ALL
    SELECT next.id, next.parent_affiliate_id, level + 1 FROM line JOIN affiliates next ON ${step}
  )`;
}

export function relatives(
  db: Queryable,
  id: string,
  direction: Direction,
  { limit, offset }: OffsetRequest,
): Promise<Relative[]> {
  return rows(
    db,
    `${line(direction)} SELECT accounts.*, level FROM line JOIN ${ACCOUNTS} USING (id)
     WHERE level > 0 ORDER BY level, seq LIMIT $2 OFFSET $3`,
    [id, limit, offset],
  );
}

/** How many they are, and how many levels they fill. */
export function measure(
  db: Queryable,
  id: string,
  direction: Direction,
): Promise<{ total: number; levels: number }> {
  return onlyRow(
    db,
    `${line(direction)} SELECT count(*) - 1 AS total, max(level) AS levels FROM line`,
    [id],
  );
}

export async function isAtOrUnder(db: Queryable, id: string, otherId: string): Promise<boolean> {
  return (
    (await firstRow(db, `${line('up')} SELECT true FROM line WHERE id = $2`, [id, otherId])) !==
    undefined
  );
}

export async function policyOf(
  db: Queryable,
  gameId: number,
): Promise<HierarchyPolicy | undefined> {
  const sql = 'SELECT policy FROM hierarchy_policies WHERE game_id = $1';
  return (await firstRow<{ policy: HierarchyPolicy }>(db, sql, [gameId]))?.policy;
}
