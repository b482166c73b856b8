import { type CouponFields, type DomainError, fieldError } from '@playfield/contracts';
import { type Queryable, rows } from '@playfield/database';
import type { Definition } from '../definitions/definition';
import { whyClosed } from '../definitions/schedule';

export interface Uses {
  readonly total: number;
  readonly own: number;
}

/** Gives a function that tells how often each of these coupons was used: by all, and by the player. */
export async function useCounter(
  db: Queryable,
  coupons: Definition[],
  player?: string,
): Promise<(coupon: Definition) => Uses> {
  const found = await rows<Uses & { id: string }>(
    db,
    `SELECT coupon.id,
       (SELECT coalesce(max(use_number), 0) FROM redemptions WHERE game_id = $1 AND coupon_id = coupon.id) AS total,
       (SELECT count(*) FROM redemptions WHERE user_id = $3 AND game_id = $1 AND coupon_id = coupon.id) AS own
     FROM unnest($2::text[]) AS coupon (id)`,
    [coupons[0]?.game_id, coupons.map(({ id }) => id), player],
  );
  return (coupon) => found.find(({ id }) => id === coupon.id) ?? { total: 0, own: 0 };
}

export function refusalOf(
  coupon: CouponFields,
  { total, own }: Uses,
  now: Date,
): DomainError | undefined {
  const closed = whyClosed(coupon, now);
  if (closed) return fieldError('NOT_ACTIVE', 'code', `This coupon ${closed}.`);
  if (own >= (coupon.per_user_limit ?? Infinity)) {
    return fieldError(
      'LIMIT_REACHED',
      'code',
      'The player has already redeemed this coupon as often as it allows.',
    );
  }
  if (total >= (coupon.usage_limit ?? Infinity))
    return fieldError('LIMIT_REACHED', 'code', 'This coupon has reached its usage limit.');
  return undefined;
}
