import { type Commission, fromHundredths } from '@playfield/contracts';

export interface CommissionRow extends Omit<
  Commission,
  'base_amount' | 'rate' | 'amount' | 'created_at' | 'reversed_at'
> {
  readonly seq: number;
  readonly user_id: string;
  readonly base_amount: string;
  readonly rate: string;
  readonly hundredths: number;
  readonly created_at: Date;
  readonly reversed_at: Date | null;
}

export function presentCommission(row: CommissionRow): Commission {
  const { id, affiliate_id, referee_id, rule_id, event_id, level, currency_id, order_id } = row;
  return {
    id,
    affiliate_id,
    referee_id,
    rule_id,
    event_id,
    level,
    base_amount: Number(row.base_amount),
    rate: Number(row.rate),
    amount: fromHundredths(row.hundredths),
    currency_id,
    order_id,
    created_at: row.created_at.toISOString(),
    reversed_at: row.reversed_at?.toISOString() ?? null,
  };
}
