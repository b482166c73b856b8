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

function selectStanding(game: string, player: string): string {
  return `SELECT count(*) AS referrals, coalesce(sum(revenue), 0)::float8 AS referee_revenue
    FROM referrals WHERE referrer_id = ${player} AND game_id = ${game}`;
}

export function standingOf(db: Queryable, gameId: number, player: string): Promise<Standing> {
  return onlyRow(db, selectStanding('$1', '$2'), [gameId, player]);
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
): Promise<Affiliate> {
  return (await presentAffiliates(db, [account], game))[0] as Affiliate;
}

export async function presentAffiliates(
  db: Queryable,
  accounts: AccountRow[],
  game: GameRef,
): Promise<Affiliate[]> {
  const tiers = await tiersOf(db, game.id);
  const figures = await rows<Standing & { earnings: Earnings }>(
    db,
    `SELECT standing.*, ARRAY(
       SELECT json_build_object('currency', currency_id, 'amount', (sum(hundredths) / 100)::float8)
       FROM commissions WHERE user_id = player AND game_id = $1 AND reversed_at IS NULL
       GROUP BY currency_id ORDER BY currency_id
     ) AS earnings
     FROM unnest($2::text[]) WITH ORDINALITY AS wanted (player, place),
       LATERAL (${selectStanding('$1', 'player')}) standing
     ORDER BY place`,
    [game.id, accounts.map(({ user_id }) => user_id)],
  );
  return figures.map((own, index) => ({
    ...presentAccount(accounts[index] as AccountRow, game),
    ...own,
    tier: tierAt(own, tiers),
  }));
}
