import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type checkInvite,
  type createInvite,
  DomainError,
  fieldError,
  type Input,
  type Invite,
  type Output,
  type Page,
  type PageRequest,
  readCursor,
  serialId,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, onlyRow, rows } from '@playfield/database';
import { Audit, Clock, hashToken, SecretBox } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { Authority } from '../roles/authority';
import { readRole, readRoles } from '../roles/definitions';
import { grantRoles } from '../roles/holdings';
import { StaffActs } from '../roles/staff-acts';
import { readableCode } from '../tokens/readable-code';

const INVITES = 'SELECT invites.*, role FROM invites JOIN roles ON roles.id = role_id';
const UNUSABLE = 'That invite code is unknown, used up or expired.';

interface InviteRow extends Pick<Invite, 'id' | 'role' | 'max_uses' | 'uses' | 'created_by'> {
  readonly sealed_code: string;
  readonly expires_at: Date | null;
  readonly created_at: Date;
}

/** An invite is a grant that waits: it works only while its maker could still grant its role. */
@Injectable()
export class InvitesService {
  constructor(
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly secrets: SecretBox,
    private readonly staff: StaffActs,
  ) {}

  create(terms: Input<typeof createInvite>, caller: UserCaller): Promise<Invite> {
    return this.staff.run(caller, async ({ tx, authority, now, record }) => {
      const expiry = terms.expires_at ? new Date(terms.expires_at) : null;
      if (expiry && expiry <= now) {
        throw fieldError('INVALID_INPUT', 'expires_at', 'expires_at must be in the future.');
      }
      const role = await readRole(tx, terms.role);
      authority.requireRole(role);
      const code = readableCode();
      const invite = await onlyRow<InviteRow>(
        tx,
        `INSERT INTO invites (code_hash, sealed_code, role_id, max_uses, expires_at, created_by)
         VALUES ($1, $2, $3, $4, $5, $6) RETURNING *`,
        [hashToken(code), this.secrets.seal(code), role.id, terms.max_uses, expiry, caller.userId],
      );
      await record({ action: 'invite.create', target: ['invite', invite.id], details: terms });
      return this.present({ ...invite, role: role.role });
    });
  }

  /** The list shows codes, so it must not show a moderator the one that makes an admin. */
  async list({ limit, cursor }: PageRequest, caller: Caller): Promise<Page<Invite>> {
    const authority = await Authority.of(this.db.manager, caller, this.clock.now());
    const roles = (await readRoles(this.db)).filter((role) => authority.couldGrant(role));
    const found = await rows<InviteRow>(
      this.db,
      `${INVITES} WHERE role_id = ANY ($1) AND ($2::integer IS NULL OR invites.id < $2)
       ORDER BY invites.id DESC LIMIT $3`,
      [roles.map(({ id }) => id), readCursor(cursor, serialId), limit + 1],
    );
    return toPage(
      found,
      limit,
      ({ id }) => id,
      (invite) => this.present(invite),
    );
  }

  remove(code: string, caller: Caller): Promise<void> {
    return this.staff.run(caller, async ({ tx, authority, record }) => {
      const invite = await find(tx, code);
      if (!invite) throw new DomainError('NOT_FOUND', 'There is no invite with that code.');
      authority.requireRole(await readRole(tx, invite.role));
      await tx.query('DELETE FROM invites WHERE id = $1', [invite.id]);
      await record({ action: 'invite.delete', target: ['invite', invite.id] });
    });
  }

  async check(code: string): Promise<Output<typeof checkInvite>> {
    const invite = await this.usable(this.db.manager, code);
    if (!invite) throw new DomainError('NOT_FOUND', UNUSABLE);
    const { role, uses_left, expires_at } = this.present(invite);
    return { role, uses_left, expires_at };
  }

  async checkForRegistration(code: string): Promise<void> {
    if (!(await this.usable(this.db.manager, code))) throw unusable();
  }

  /** The use is given back if the registration fails, since they share a transaction. */
  async redeem(tx: EntityManager, code: string, userId: string, caller: Caller): Promise<void> {
    const invite = await this.usable(tx, code);
    const take =
      'UPDATE invites SET uses = uses + 1 WHERE id = $1 AND uses < max_uses RETURNING id';
    if (!invite || !(await firstRow(tx, take, [invite.id]))) throw unusable();
    await grantRoles(tx, userId, [invite.role]);
    await this.audit.record(tx, caller, {
      action: 'invite.redeem',
      target: ['user', userId],
      details: { invite_id: invite.id, role: invite.role },
    });
  }

  private async usable(db: EntityManager, code: string): Promise<InviteRow | undefined> {
    const now = this.clock.now();
    const invite = await find(db, code);
    if (!invite || invite.uses >= invite.max_uses) return undefined;
    if (invite.expires_at && invite.expires_at <= now) return undefined;
    const maker = await Authority.ofUser(db, invite.created_by, now);
    const backed = maker.holds('invite') && maker.couldGrant(await readRole(db, invite.role));
    return backed ? invite : undefined;
  }

  private present(invite: InviteRow): Invite {
    const { id, role, max_uses, uses, created_by } = invite;
    return {
      id,
      code: this.secrets.open(invite.sealed_code),
      role,
      max_uses,
      uses,
      uses_left: max_uses - uses,
      expires_at: invite.expires_at?.toISOString() ?? null,
      created_by,
      created_at: invite.created_at.toISOString(),
    };
  }
}

function find(db: EntityManager, code: string): Promise<InviteRow | undefined> {
  return firstRow(db, `${INVITES} WHERE code_hash = $1`, [hashToken(code)]);
}

function unusable(): DomainError {
  return fieldError('INVALID_INPUT', 'invite_code', UNUSABLE);
}
