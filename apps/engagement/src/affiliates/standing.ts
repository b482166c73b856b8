import type { Affiliate, Earnings, GameRef, TierFields } from '@playfield/contracts';
import { onlyRow, type Queryable, rows } from '@playfield/database';
import { type Definition, selectDefinitions } from '../definitions/definition';
import { type AccountRow, presentAccount } from './account';

export type Tier = Definition<TierFields>;
export type Standing = Pick<Affiliate, 'referrals' | 'referee_revenue'>;

/** The best comes first: by priority, then by rate. */
export async function tiersOf(db: Queryable, gameId: number): Promise<Tier[]> {
  const tiers = await selectDefinitions<TierFields>(db, gameId, 'tier');
  return tiers.sort(
    ({ body: a }, { body: b }) => b.priority - a.priority || b.commission_rate - a.commission_rate,
  );
}

export function standingOf(db: Queryable, gameId: number, player: string): Promise<Standing> {
  return onlyRow(
    db,
    `SELECT count(*) AS referrals, coalesce(sum(revenue), 0)::float8 AS referee_revenue
     FROM referrals WHERE referrer_id = $1 AND game_id = $2`,
    [player, gameId],
  );
}

/** A tier is never stored, so a refund or an edited tier shows at once. */
export function tierAt({ referrals, referee_revenue }: Standing, tiers: Tier[]): Affiliate['tier'] {
  const tier = tiers.find(
    ({ body }) => referrals >= body.min_referrals && referee_revenue >= body.min_referee_revenue,
  );
  return tier
    ? { id: tier.id, name: tier.body.name, commission_rate: tier.body.commission_rate }
    : null;
}

export async function presentAffiliate(
  db: Queryable,
  account: AccountRow,
  game: GameRef,
  tiers?: Tier[],
): Promise<Affiliate> {
  const standing = await standingOf(db, game.id, account.user_id);
  const tier = tierAt(standing, tiers ?? (await tiersOf(db, game.id)));
  const earnings = await rows<Earnings[number]>(
    db,
    `SELECT currency_id AS currency, (sum(hundredths) / 100)::float8 AS amount FROM commissions
     WHERE user_id = $1 AND game_id = $2 AND reversed_at IS NULL GROUP BY 1 ORDER BY 1`,
    [account.user_id, game.id],
  );
  return { ...presentAccount(account, game), ...standing, tier, earnings };
}
