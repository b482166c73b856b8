import type { Referral } from '@playfield/contracts';
import { type Queryable, rows } from '@playfield/database';

export interface ReferralRow extends Pick<Referral, 'id' | 'referrer_id' | 'referee_id' | 'code'> {
  readonly seq: number;
  readonly created_at: Date;
  readonly qualified_at: Date | null;
}

export function presentReferral(row: ReferralRow): Referral {
  const { id, referrer_id, referee_id, code, created_at, qualified_at } = row;
  return {
    id,
    referrer_id,
    referee_id,
    code,
    status: qualified_at ? 'qualified' : 'pending',
    created_at: created_at.toISOString(),
    qualified_at: qualified_at?.toISOString() ?? null,
  };
}

/** The referrals that brought these players, by player. */
export async function referralsOf(
  db: Queryable,
  gameId: number,
  players: string[],
): Promise<Map<string | null, ReferralRow>> {
  const found = await rows<ReferralRow>(
    db,
    'SELECT * FROM referrals WHERE game_id = $1 AND referee_id = ANY ($2)',
    [gameId, players],
  );
  return new Map(found.map((referral) => [referral.referee_id, referral]));
}
