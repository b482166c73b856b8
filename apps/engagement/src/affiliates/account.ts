import { type AffiliateAccount, DomainError, type GameRef } from '@playfield/contracts';
import { firstRow, type Queryable } from '@playfield/database';
import { noSuch } from '../definitions/definition';
import type { Player } from '../tenants/tenants';

export interface AccountRow extends Omit<
  AffiliateAccount,
  'tenant_id' | 'created_at' | 'updated_at'
> {
  readonly seq: number;
  readonly created_at: Date;
  readonly updated_at: Date;
}

/** An affiliate's code is one of the game's referral codes. */
export const ACCOUNTS = `(
  SELECT affiliates.*, code AS affiliate_code FROM affiliates JOIN referral_codes ON affiliate_id = id
) accounts`;

export async function accountById(db: Queryable, gameId: number, id: string): Promise<AccountRow> {
  const found = await firstRow<AccountRow>(
    db,
    `SELECT * FROM ${ACCOUNTS} WHERE game_id = $1 AND id = $2`,
    [gameId, id],
  );
  if (!found) throw noSuch('affiliate', id);
  return found;
}

export function findAccount(db: Queryable, { game, id }: Player): Promise<AccountRow | undefined> {
  return firstRow(db, `SELECT * FROM ${ACCOUNTS} WHERE game_id = $1 AND user_id = $2`, [
    game.id,
    id,
  ]);
}

export async function accountOf(db: Queryable, player: Player): Promise<AccountRow> {
  const found = await findAccount(db, player);
  if (!found) throw new DomainError('NOT_FOUND', 'This player is no affiliate of the game.');
  return found;
}

export function presentAccount(row: AccountRow, game: GameRef): AffiliateAccount {
  const { id, user_id, affiliate_code, status, parent_affiliate_id } = row;
  return {
    id,
    tenant_id: game.slug,
    user_id,
    affiliate_code,
    status,
    parent_affiliate_id,
    created_at: row.created_at.toISOString(),
    updated_at: row.updated_at.toISOString(),
  };
}
