import { toHundredths } from '@playfield/contracts';
import type { EntityManager } from 'typeorm';

interface Sale {
  readonly game_id: number;
  readonly price: number;
  readonly currency: string | null;
}

/** The day in UTC. */
export function dayOf(time: Date | number): string {
  return new Date(time).toISOString().slice(0, 10);
}

/** Counts a stored batch of joins, `$4`, of the game `$1`. It rides in the statement that stores them. */
export const COUNT_PLAYS = `INSERT INTO daily_players
  SELECT $1, left(event ->> 1, 10)::date, event ->> 0, count(*)
  FROM json_array_elements($4::text::json) AS event GROUP BY 2, 3 ORDER BY 2, 3
  ON CONFLICT (game_id, day, user_id) DO UPDATE SET plays = daily_players.plays + excluded.plays`;

export async function countSale(
  tx: EntityManager,
  kind: 'sale' | 'refund',
  { game_id, price, currency }: Sale,
  time: Date,
): Promise<void> {
  const one = [1, toHundredths(price)];
  await tx.query(
    `INSERT INTO daily_sales AS s VALUES ($1, $2, $3, $4, $5, $6, $7)
     ON CONFLICT (game_id, day, currency) DO UPDATE SET count = s.count + $4, amount = s.amount + $5,
       refunds = s.refunds + $6, refunded_amount = s.refunded_amount + $7`,
    [game_id, dayOf(time), currency, ...(kind === 'sale' ? [...one, 0, 0] : [0, 0, ...one])],
  );
}
