import { type Caller, DomainError, type Privilege, type Role } from '@playfield/contracts';
import { firstRow, lock } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import { bansInForce } from '../bans/bans-in-force';
import { ADMIN_ROLE, isAdmin, privilegesOf } from './holdings';

/** The privileges that give power over others, and so decide who may act on whom. */
const STAFF_PRIVILEGES: readonly string[] = [
  'moderate',
  'ban',
  'invite',
  'manage_users',
  'economy',
  'grant',
  'audit',
  'operate',
] satisfies Privilege[];

type RoleGrant = Pick<Role, 'role' | 'effective_privileges'>;

/** What someone may grant, and whom they may act on, by the database rather than their token. */
export class Authority {
  /** `userId` and `held` are null for the platform itself, which holds everything. */
  private constructor(
    readonly userId: string | null,
    private readonly admin: boolean,
    private readonly held: ReadonlySet<string> | null,
  ) {}

  static of(db: EntityManager, caller: Caller, now: Date): Promise<Authority> {
    if (caller.kind === 'user') return Authority.ofUser(db, caller.userId, now);
    if (caller.kind === 'system') return Promise.resolve(new Authority(null, true, null));
    throw new DomainError('FORBIDDEN', "This takes a user's access token.");
  }

  static async ofUser(db: EntityManager, userId: string, now: Date): Promise<Authority> {
    const bans = await bansInForce(db, now, [userId]);
    const usable = (await privilegesOf(db, userId)).filter((privilege) =>
      bans.every(({ privileges }) => privileges && !privileges.includes(privilege)),
    );
    return new Authority(userId, await isAdmin(db, userId), new Set(usable));
  }

  holds(privilege: string): boolean {
    return this.held?.has(privilege) ?? true;
  }

  couldGrant({ role, effective_privileges }: RoleGrant): boolean {
    return (role !== ADMIN_ROLE || this.admin) && effective_privileges.every((p) => this.holds(p));
  }

  requireHeld(privileges: readonly string[]): void {
    const missing = privileges.filter((privilege) => !this.holds(privilege));
    if (missing.length === 0) return;
    throw new DomainError(
      'FORBIDDEN',
      `Nobody grants or takes away what they do not hold, and you lack ${missing.join(', ')}.`,
    );
  }

  requireRole({ role, effective_privileges }: RoleGrant): void {
    if (role === ADMIN_ROLE && !this.admin) {
      throw new DomainError('FORBIDDEN', 'Only an admin gives or takes the admin role.');
    }
    this.requireHeld(effective_privileges);
  }

  /** Refuses an act against an admin, or against staff who hold more than the actor does. */
  async requireRankOver(db: EntityManager, userId: string): Promise<void> {
    if (this.admin) return;
    if (await isAdmin(db, userId)) {
      throw new DomainError('FORBIDDEN', 'Only an admin may do this to an admin.');
    }
    const above = (await privilegesOf(db, userId)).filter(
      (privilege) => STAFF_PRIVILEGES.includes(privilege) && !this.holds(privilege),
    );
    if (above.length > 0) {
      throw new DomainError('FORBIDDEN', `This user holds ${above.join(', ')}, and you do not.`);
    }
  }
}

/**
 * Changes to who holds what take turns, so that none is decided on what another is about to undo.
 * Take this before locking a user.
 */
export function lockAuthority(tx: EntityManager): Promise<void> {
  return lock(tx, 'authority');
}

/** Call it under `lockAuthority`, before a change that would put this user out of action. */
export async function refuseIfLastAdmin(
  tx: EntityManager,
  userId: string,
  now: Date,
): Promise<void> {
  if (!(await isAdmin(tx, userId))) return;
  const another = await firstRow(
    tx,
    `SELECT users.id FROM users JOIN user_roles ON user_id = users.id JOIN roles ON roles.id = role_id
     WHERE role = $1 AND users.id <> $2 AND activated AND NOT EXISTS (
       SELECT FROM bans WHERE bans.user_id = users.id AND ended_at IS NULL
         AND coalesce(expires_at > $3, true))
     LIMIT 1`,
    [ADMIN_ROLE, userId, now],
  );
  if (!another) {
    throw new DomainError('CONFLICT', 'This is the last admin. Make someone else an admin first.');
  }
}
