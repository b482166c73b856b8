import { type CommissionRuleFields, type GameEvent, MAX_AMOUNT } from '@playfield/contracts';
import type Big from 'big.js';
import type { Definition } from '../definitions/definition';
import type { ReferralRow } from '../referrals/referral-row';
import { worth } from '../rules/attributes';
import type { Match } from '../rules/rule';

/** An event of a referred player, and what it is worth to each rule that it matches. */
export interface Sale {
  readonly event: GameEvent;
  readonly referral: ReferralRow;
  readonly amounts: [rule: Definition<CommissionRuleFields>, amount: Big][];
  /** An event is revenue once, however many rules it matches: by the oldest of them. */
  readonly revenue: Big;
}

export function salesIn(
  matches: Match<CommissionRuleFields>[],
  referrals: Map<string | null, ReferralRow>,
): Sale[] {
  const sales = new Map<GameEvent, Sale>();
  for (const { rule, event } of matches) {
    const referral = referrals.get(event.user_id);
    const amount = worth(event, rule.body.commission_field);
    if (!referral || !amount?.gt(0) || amount.gt(MAX_AMOUNT)) continue;
    const sale = sales.get(event) ?? { event, referral, amounts: [], revenue: amount };
    sale.amounts.push([rule, amount]);
    sales.set(event, sale);
  }
  return [...sales.values()];
}
