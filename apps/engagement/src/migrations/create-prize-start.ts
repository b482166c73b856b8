import { migration } from '@playfield/database';

export const createPrizeStart = migration(
  '2026-12-19T03:40Z',
  'CreatePrizeStart',
  `
  -- One row: when this installation began to pay the tiers of closed windows.
  CREATE TABLE prize_start AS SELECT now() AS started_at;
  `,
);
