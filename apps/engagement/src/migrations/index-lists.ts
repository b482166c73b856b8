import { migration } from '@playfield/database';

export const indexLists = migration(
  '2026-12-20T04:10Z',
  'IndexLists',
  `
  CREATE INDEX definitions_in_order ON definitions (game_id, kind, seq);
  CREATE INDEX listed_coupons ON definitions (game_id, seq)
    WHERE kind = 'coupon' AND body::jsonb @> '{"listed": true, "active": true}';
  CREATE INDEX unfulfilled_orders ON orders (game_id, status, seq) WHERE status <> 'fulfilled';
  CREATE INDEX spins_in_order ON spins (user_id, game_id, seq);
  CREATE INDEX redemptions_in_order ON redemptions (game_id, coupon_id, seq);
  CREATE INDEX affiliates_by_status ON affiliates (game_id, status, seq);
  `,
);
