import { randomUUID } from 'node:crypto';
import type { CommissionRuleFields, HierarchyPolicy } from '@playfield/contracts';
import Big from 'big.js';
import type { AccountRow } from '../affiliates/account';
import { type Standing, type Tier, tierAt } from '../affiliates/standing';
import type { Sale } from './sales';

export type Earner = Pick<AccountRow, 'id' | 'user_id' | 'status'>;

/** A commission that is yet to be stored. */
export interface Share {
  readonly id: string;
  readonly affiliate_id: string;
  readonly user_id: string;
  readonly referral_id: string;
  readonly rule_id: string;
  readonly event_id: string;
  readonly level: number;
  readonly base_amount: string;
  readonly rate: number;
  readonly hundredths: number;
  readonly currency_id: string;
}

interface Terms {
  /** The referrer and those above, by level. */
  readonly earners: Earner[];
  /** The referrer's, before these sales. */
  readonly standing: Standing;
  readonly tiers: Tier[];
  readonly policy: HierarchyPolicy | undefined;
}

/** Divides up the sales of one referrer, in order: each can lift them into another tier for the next. */
export function sharesOf(sales: Sale[], terms: Terms): Share[] {
  let revenue = new Big(terms.standing.referee_revenue);
  return sales.flatMap((sale) => {
    const tier = tierAt({ ...terms.standing, referee_revenue: revenue.toNumber() }, terms.tiers);
    revenue = revenue.plus(sale.revenue);
    return divide(sale, tier?.commission_rate, terms);
  });
}

function divide(
  { event, referral, amounts }: Sale,
  tierRate: number | undefined,
  { earners, policy }: Terms,
): Share[] {
  return amounts.flatMap(([rule, amount]) =>
    ratesOf(rule.body, tierRate, policy).flatMap((rate, index) => {
      const earner = earners[index];
      const hundredths = amount.times(rate).times(100).round(0, Big.roundHalfUp).toNumber();
      // Nobody earns on their own spending.
      if (earner?.status !== 'active' || earner.user_id === event.user_id || hundredths === 0)
        return [];
      return {
        id: randomUUID(),
        affiliate_id: earner.id,
        user_id: earner.user_id,
        referral_id: referral.id,
        rule_id: rule.id,
        event_id: event.event_id,
        level: index + 1,
        base_amount: amount.toFixed(),
        rate,
        hundredths,
        currency_id: rule.body.currency_id,
      };
    }),
  );
}

/** The rate of each level, from the player's own referrer up. */
function ratesOf(
  rule: CommissionRuleFields,
  tierRate: number | undefined,
  policy: HierarchyPolicy | undefined,
): number[] {
  const [first = 0, ...above] = policy?.active ? policy.level_rates.slice(0, policy.max_depth) : [];
  return [(rule.use_tier_rate ? tierRate : undefined) ?? rule.custom_rate ?? first, ...above];
}
