import { wallet } from './studio';

export const CAMPAIGN = {
  name: 'Welcome Bonus Campaign',
  qualifying_event: 'deposit.completed',
  qualifying_filter: null,
  referrer_rewards: wallet('points', 100),
  referee_rewards: wallet('points', 50),
  active: true,
  starts_at: null,
  ends_at: null,
};
export const AFFILIATE = { user_id: 'partner_001', affiliate_code: 'PARTNER001', status: 'active' };
export const TIER = {
  name: 'Gold',
  commission_rate: 0.05,
  min_referrals: 10,
  min_referee_revenue: 100000,
  priority: 20,
};
export const RULE = {
  name: 'Deposit Commission',
  event_type: 'deposit.completed',
  event_filter: null,
  commission_field: 'amount',
  use_tier_rate: true,
  custom_rate: null,
  currency_id: 'points',
};
export const POLICY = { max_depth: 3, level_rates: [0.05, 0.02, 0.01], active: true };
