import { firstRow, type Queryable, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';

export const ADMIN_ROLE = 'admin';

/** All that a user holds, directly or through a role, whatever bans keep them from using. */
export async function privilegesOf(db: Queryable, userId: string): Promise<string[]> {
  const held = await rows<{ privilege: string }>(
    db,
    'SELECT DISTINCT privilege FROM user_grants WHERE user_id = $1 ORDER BY privilege',
    [userId],
  );
  return held.map(({ privilege }) => privilege);
}

/** Postgres can tell a rare role from one that all have only when a query names it by its id. */
export async function idOfRole(db: Queryable, role: string): Promise<number | undefined> {
  return (await firstRow<{ id: number }>(db, 'SELECT id FROM roles WHERE role = $1', [role]))?.id;
}

export async function isAdmin(db: Queryable, userId: string): Promise<boolean> {
  const sql =
    'SELECT id FROM user_roles JOIN roles ON id = role_id WHERE user_id = $1 AND role = $2';
  return (await firstRow(db, sql, [userId, ADMIN_ROLE])) !== undefined;
}

/** Tells whether any of them was new to the user. */
export async function grantRoles(
  tx: EntityManager,
  userId: string,
  roles: string[],
): Promise<boolean> {
  const granted = await rows(
    tx,
    `INSERT INTO user_roles SELECT $1, id FROM roles WHERE role = ANY ($2) FOR KEY SHARE
     ON CONFLICT DO NOTHING RETURNING role_id`,
    [userId, roles],
  );
  return granted.length > 0;
}

/** Gives what every new account gets. The row locks wait out the deletion of one of them. */
export async function grantAutomatic(tx: EntityManager, userId: string): Promise<void> {
  await tx.query(
    `INSERT INTO user_roles SELECT $1, id FROM roles WHERE automatic FOR KEY SHARE
     ON CONFLICT DO NOTHING`,
    [userId],
  );
  await tx.query(
    `INSERT INTO user_privileges SELECT $1, id FROM privileges WHERE automatic FOR KEY SHARE
     ON CONFLICT DO NOTHING`,
    [userId],
  );
}
