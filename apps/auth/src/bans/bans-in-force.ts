import { type Account, banError, type BanNotice } from '@playfield/contracts';
import { type Queryable, rows } from '@playfield/database';
import { parseAddress } from '@playfield/service';

/** A row of the view `ban_details`. */
export interface BanRow {
  readonly id: number;
  readonly reason: string;
  /** A range, such as `10.0.0.0/8`. */
  readonly ip: string | null;
  readonly user_id: string | null;
  readonly admin_id: string | null;
  readonly privilege_ban: boolean;
  readonly privileges: string[] | null;
  readonly expires_at: Date | null;
  readonly ended_at: Date | null;
  readonly created_at: Date;
}

/** The bans of these users, and of the address that they come from if it is given. */
export function bansInForce(
  db: Queryable,
  now: Date,
  userIds: string[],
  ip?: string,
): Promise<BanRow[]> {
  return rows(
    db,
    `SELECT * FROM ban_details
     WHERE (user_id = ANY ($2) OR ip >>= $3::inet) AND ended_at IS NULL AND coalesce(expires_at > $1, true)
     ORDER BY expires_at DESC NULLS FIRST`,
    [now, userIds, parseAddress(ip)?.toString()],
  );
}

/** The gateway cannot do this for a sign-in, since it does not know yet whose it is. */
export async function refuseIfBanned(
  db: Queryable,
  now: Date,
  { id, privileges }: Pick<Account, 'id' | 'privileges'>,
  ip?: string,
): Promise<void> {
  const bans = await bansInForce(db, now, [id], privileges.includes('operate') ? undefined : ip);
  const ban = bans.find(({ privilege_ban }) => !privilege_ban);
  if (ban) throw banError(noticeOf(ban));
}

export function noticeOf({ reason, privileges, expires_at }: BanRow): BanNotice {
  return { reason, privileges, expires_at: expires_at?.toISOString() ?? null };
}
