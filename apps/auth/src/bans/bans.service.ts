import { Injectable } from '@nestjs/common';
import {
  type Ban,
  type Caller,
  type createBan,
  DomainError,
  fieldError,
  type Input,
  type listBans,
  MAX_ADDRESS_BANS,
  type Page,
  readCursor,
  serialId,
  toPage,
} from '@playfield/contracts';
import { firstRow, onlyRow, rows } from '@playfield/database';
import { type Act, Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { AccessChangesService } from '../access-changes/access-changes.service';
import { lockUser } from '../accounts/users';
import { refuseIfLastAdmin } from '../roles/authority';
import { privilegeIds } from '../roles/definitions';
import { type StaffAct, StaffActs } from '../roles/staff-acts';
import { readRange } from './address-range';
import { type BanRow, noticeOf } from './bans-in-force';
import { ScoreVisibilityService } from './score-visibility.service';

type NewBan = Input<typeof createBan>;

@Injectable()
export class BansService {
  constructor(
    private readonly changes: AccessChangesService,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly scores: ScoreVisibilityService,
    private readonly staff: StaffActs,
  ) {}

  create(input: NewBan, caller: Caller): Promise<Ban> {
    const { user_id } = input;
    return this.staff.run(caller, async (act) => {
      const { tx, now } = act;
      if (user_id) {
        await reach(act, user_id);
        await refuseIfLastAdmin(tx, user_id, now);
      }
      const ban = await insert(act, input);
      await this.changes.record(
        tx,
        { kind: 'ban', ban_id: ban.id, user_id: ban.user_id, range: ban.ip, ...noticeOf(ban) },
        ban.expires_at ?? 'infinity',
      );
      if (user_id) await this.scores.update(tx, user_id, caller);
      await act.record(auditOf('ban.create', ban));
      return present(ban, now);
    });
  }

  lift(id: number, caller: Caller): Promise<void> {
    return this.staff.run(caller, async (act) => {
      const { tx, now } = act;
      const ban = await read(tx, id);
      if (ban.user_id) await reach(act, ban.user_id);
      if (!present(ban, now).active) return;
      await tx.query('UPDATE bans SET ended_at = $2 WHERE id = $1', [id, now]);
      await this.changes.record(tx, { kind: 'ban_lifted', ban_id: id });
      if (ban.user_id) await this.scores.update(tx, ban.user_id, caller);
      await act.record(auditOf('ban.lift', ban));
    });
  }

  async list({ limit, cursor, user_id, active }: Input<typeof listBans>): Promise<Page<Ban>> {
    const now = this.clock.now();
    const found = await rows<BanRow>(
      this.db,
      `SELECT * FROM ban_details
       WHERE ($1::integer IS NULL OR id < $1) AND ($2::uuid IS NULL OR user_id = $2)
         AND ($3::boolean IS NULL OR $3 = (ended_at IS NULL AND coalesce(expires_at > $4, true)))
       ORDER BY id DESC LIMIT $5`,
      [readCursor(cursor, serialId), user_id, active, now, limit + 1],
    );
    return toPage(
      found,
      limit,
      ({ id }) => id,
      (ban) => present(ban, now),
    );
  }
}

/** Locks a user whose bans the actor may change. */
async function reach({ tx, authority }: StaffAct, userId: string): Promise<void> {
  await lockUser(tx, userId);
  if (userId === authority.userId) {
    throw new DomainError('FORBIDDEN', 'You cannot ban yourself, nor lift your own ban.');
  }
  // The actor may have been banned while this act waited for its turn.
  authority.requireHeld(['ban']);
  await authority.requireRankOver(tx, userId);
}

async function insert({ tx, authority, now }: StaffAct, input: NewBan): Promise<BanRow> {
  const { user_id, ip, cidr, privileges, reason, expires_at } = input;
  if (!user_id && !ip)
    throw fieldError('INVALID_INPUT', 'user_id', 'Give a user_id, an ip or both.');
  if (!ip && cidr !== undefined) throw fieldError('INVALID_INPUT', 'ip', 'cidr needs an ip.');
  const expiry = expires_at ? new Date(expires_at) : null;
  if (expiry && expiry <= now) {
    throw fieldError('INVALID_INPUT', 'expires_at', 'expires_at must be in the future.');
  }
  if (ip) await refuseTooManyRanges(tx);

  const { id } = await onlyRow<{ id: number }>(
    tx,
    `INSERT INTO bans (reason, ip, user_id, admin_id, privilege_ban, expires_at)
     VALUES ($1, $2, $3, $4, $5, $6) RETURNING id`,
    [reason, ip ? readRange(ip, cidr) : null, user_id, authority.userId, !!privileges, expiry],
  );
  await tx.query('INSERT INTO ban_privileges SELECT $1, unnest($2::integer[])', [
    id,
    await privilegeIds(tx, privileges ?? []),
  ]);
  return read(tx, id);
}

async function refuseTooManyRanges(tx: EntityManager): Promise<void> {
  const { count } = await onlyRow<{ count: number }>(
    tx,
    'SELECT count(*) FROM bans WHERE ip IS NOT NULL AND ended_at IS NULL',
  );
  if (count < MAX_ADDRESS_BANS) return;
  throw new DomainError(
    'CONFLICT',
    `${MAX_ADDRESS_BANS} ranges are banned, which is the most. Lift some, or ban wider ones.`,
  );
}

async function read(tx: EntityManager, id: number): Promise<BanRow> {
  const ban = await firstRow<BanRow>(tx, 'SELECT * FROM ban_details WHERE id = $1', [id]);
  if (!ban) throw new DomainError('NOT_FOUND', `There is no ban ${id}.`);
  return ban;
}

function auditOf(action: Act['action'], ban: BanRow): Act {
  return {
    action,
    target: ban.user_id ? ['user', ban.user_id] : ['address', String(ban.ip)],
    details: { ban_id: ban.id, ip: ban.ip, ...noticeOf(ban) },
  };
}

function present(ban: BanRow, now: Date): Ban {
  const [ip = null, cidr] = ban.ip?.split('/') ?? [];
  return {
    id: ban.id,
    user_id: ban.user_id,
    ip,
    cidr: cidr === undefined ? null : Number(cidr),
    ...noticeOf(ban),
    privilege_ban: ban.privilege_ban,
    admin_id: ban.admin_id,
    active: !ban.ended_at && (!ban.expires_at || ban.expires_at > now),
    created_at: ban.created_at.toISOString(),
    ended_at: ban.ended_at?.toISOString() ?? null,
  };
}
