import { Injectable } from '@nestjs/common';
import type { Privilege } from '@playfield/contracts';
import { rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';

@Injectable()
export class RolesService {
  /** Gives a new user the automatic roles, and the named ones. */
  async grantFirstRoles(tx: EntityManager, userId: string, named: string[]): Promise<void> {
    await tx.query(
      'INSERT INTO user_roles SELECT $1, id FROM roles WHERE automatic OR role = ANY ($2)',
      [userId, named],
    );
  }

  async privilegesOf(db: EntityManager, userId: string): Promise<Privilege[]> {
    const held = await rows<{ privilege: Privilege }>(
      db,
      `SELECT DISTINCT privilege
       FROM user_roles JOIN role_privileges USING (role_id) JOIN privileges ON id = privilege_id
       WHERE user_id = $1 ORDER BY privilege`,
      [userId],
    );
    return held.map(({ privilege }) => privilege);
  }
}
