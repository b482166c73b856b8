import { migration } from '@playfield/database';

export const addScoreTimes = migration(
  '2026-12-19T01:00Z',
  'AddScoreTimes',
  `
  -- In Unix milliseconds. It is NULL for scores that are older than this column.
  ALTER TABLE entries ADD reached_at bigint;
  -- How many scores a game has been sent, and how many of them the catalog knows of.
  ALTER TABLE journals
    ADD score_count bigint NOT NULL DEFAULT 0,
    ADD reported_count bigint NOT NULL DEFAULT 0;
  UPDATE journals SET score_count = (
    SELECT count(*) FROM entries JOIN boards ON id = board_id WHERE boards.game_id = journals.game_id
  );
  `,
);
