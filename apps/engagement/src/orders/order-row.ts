import type { RewardOrder } from '@playfield/contracts';

export interface OrderRow extends Omit<
  RewardOrder,
  'reward_item_id' | 'created_at' | 'fulfilled_at'
> {
  readonly seq: number;
  readonly game_id: number;
  /** The order whose money this one takes back. */
  readonly reverses: string | null;
  readonly attempts: number;
  readonly created_at: Date;
  readonly fulfilled_at: Date | null;
}

export function presentOrder(row: OrderRow): RewardOrder {
  const { id, user_id, source_type, source_id, reward_id, name, reward_type } = row;
  const { payload, metadata, status, note } = row;
  return {
    id,
    user_id,
    source_type,
    source_id,
    reward_id,
    reward_item_id: reward_id,
    name,
    reward_type,
    payload,
    metadata,
    status,
    note,
    created_at: row.created_at.toISOString(),
    fulfilled_at: row.fulfilled_at?.toISOString() ?? null,
  };
}
