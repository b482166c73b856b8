import { migration } from '@playfield/database';

export const createRules = migration(
  '2026-12-19T03:10Z',
  'CreateRules',
  `
  -- Digests of the ids of events that have been counted. They outlive the events.
  CREATE TABLE counted_events (game_id integer, event_key uuid, PRIMARY KEY (game_id, event_key));

  CREATE TABLE new_accounts (user_id text PRIMARY KEY, registered_at timestamptz NOT NULL);
  CREATE INDEX new_accounts_age ON new_accounts (registered_at);

  -- Where a player stands with a streak, an achievement or a campaign.
  CREATE TABLE progress (
    rule_seq bigint REFERENCES definitions ON DELETE CASCADE,
    user_id text,
    state jsonb NOT NULL,
    PRIMARY KEY (rule_seq, user_id)
  );
  CREATE INDEX progress_of_player ON progress (user_id);

  CREATE TABLE waiting_scores (
    seq bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    game_id integer NOT NULL,
    board text NOT NULL,
    user_id text NOT NULL,
    score float8 NOT NULL,
    attempts integer NOT NULL DEFAULT 0,
    tried_at timestamptz
  );
  CREATE INDEX waiting_scores_of_entry ON waiting_scores (user_id, game_id, board, seq);

  CREATE TABLE redemptions (
    seq bigint GENERATED ALWAYS AS IDENTITY,
    id uuid PRIMARY KEY,
    game_id integer NOT NULL,
    coupon_id text NOT NULL,
    use_number integer NOT NULL,
    code text NOT NULL,
    name text NOT NULL,
    user_id text,
    redeemed_at timestamptz NOT NULL,
    UNIQUE (game_id, coupon_id, use_number)
  );
  CREATE INDEX redemptions_of_player ON redemptions (user_id, game_id, coupon_id);
  `,
);
