import { migration } from '@playfield/database';

export const createDailyStats = migration(
  '2026-12-19T03:30Z',
  'CreateDailyStats',
  `
  CREATE TABLE daily_players (
    game_id integer,
    day date,
    user_id text COLLATE "C",
    plays integer NOT NULL,
    PRIMARY KEY (game_id, day, user_id)
  );
  INSERT INTO daily_players
  SELECT game_id, left(event ->> 1, 10)::date, event ->> 0, count(*)
  FROM game_event_batches, json_array_elements(events::json) AS event
  WHERE event_type = 'joined' GROUP BY 1, 2, 3;

  -- Amounts are in hundredths. What has no price has no currency.
  CREATE TABLE daily_sales (
    game_id integer NOT NULL,
    day date NOT NULL,
    currency text,
    count integer NOT NULL,
    amount bigint NOT NULL,
    refunds integer NOT NULL,
    refunded_amount bigint NOT NULL,
    UNIQUE NULLS NOT DISTINCT (game_id, day, currency)
  );
  `,
);
