import type { CommissionRuleFields, HierarchyPolicy } from '@playfield/contracts';
import Big from 'big.js';

/** The rate of each level, from the player's own referrer up. */
export function ratesOf(
  rule: Pick<CommissionRuleFields, 'use_tier_rate' | 'custom_rate'>,
  tierRate: number | undefined,
  policy: HierarchyPolicy | undefined,
): number[] {
  const [first = 0, ...above] = policy?.active ? policy.level_rates.slice(0, policy.max_depth) : [];
  return [(rule.use_tier_rate ? tierRate : undefined) ?? rule.custom_rate ?? first, ...above];
}

/** The exact product in hundredths, where a half rounds up. */
export function shareOf(amount: Big, rate: number): number {
  return amount.times(rate).times(100).round(0, Big.roundHalfUp).toNumber();
}
