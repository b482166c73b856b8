import { migration } from '@playfield/database';

export const createReferrals = migration(
  '2026-12-19T03:20Z',
  'CreateReferrals',
  `
  CREATE TABLE affiliates (
    seq bigint GENERATED ALWAYS AS IDENTITY,
    id text PRIMARY KEY,
    game_id integer NOT NULL,
    user_id text NOT NULL,
    status text NOT NULL,
    parent_affiliate_id text REFERENCES affiliates ON DELETE SET NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    UNIQUE (user_id, game_id)
  );
  CREATE INDEX affiliates_of_game ON affiliates (game_id, seq);
  CREATE INDEX affiliates_by_parent ON affiliates (parent_affiliate_id);

  CREATE TABLE hierarchy_policies (game_id integer PRIMARY KEY, policy jsonb NOT NULL);

  CREATE TABLE referral_codes (
    game_id integer,
    code text,
    user_id text NOT NULL,
    affiliate_id text UNIQUE REFERENCES affiliates ON DELETE CASCADE,
    usage_limit integer,
    usage_count integer NOT NULL DEFAULT 0 CHECK (usage_count <= usage_limit),
    created_at timestamptz NOT NULL,
    CONSTRAINT one_owner_per_code PRIMARY KEY (game_id, code)
  );
  CREATE INDEX codes_of_player ON referral_codes (user_id, game_id);

  -- A side is null once its account is erased, so that the other side's record holds.
  CREATE TABLE referrals (
    seq bigint GENERATED ALWAYS AS IDENTITY,
    id uuid PRIMARY KEY,
    game_id integer NOT NULL,
    referrer_id text,
    referee_id text CHECK (referee_id <> referrer_id),
    code text,
    revenue numeric NOT NULL DEFAULT 0,
    created_at timestamptz NOT NULL,
    qualified_at timestamptz,
    UNIQUE (referee_id, game_id)
  );
  CREATE INDEX referrals_by_referrer ON referrals (referrer_id, game_id, seq);
  CREATE INDEX referrals_of_game ON referrals (game_id, seq);

  -- What each event added to a referral's revenue, so that a refund can take it off.
  CREATE TABLE referred_sales (
    game_id integer,
    event_key uuid,
    referral_id uuid NOT NULL,
    amount numeric NOT NULL,
    PRIMARY KEY (game_id, event_key)
  );

  CREATE TABLE commissions (
    seq bigint GENERATED ALWAYS AS IDENTITY,
    id uuid PRIMARY KEY,
    game_id integer NOT NULL,
    affiliate_id text NOT NULL,
    user_id text NOT NULL,
    referral_id uuid NOT NULL,
    rule_id text NOT NULL,
    event_id text NOT NULL,
    event_key uuid NOT NULL,
    level integer NOT NULL,
    base_amount numeric NOT NULL,
    rate numeric NOT NULL,
    hundredths bigint NOT NULL CHECK (hundredths > 0),
    currency_id text NOT NULL,
    order_id uuid NOT NULL,
    created_at timestamptz NOT NULL,
    reversed_at timestamptz,
    UNIQUE (game_id, event_key, rule_id, level)
  );
  CREATE INDEX commissions_of_player ON commissions (user_id, game_id, seq);
  `,
);
