import { migration } from '@playfield/database';

export const createRewards = migration(
  '2026-12-19T03:00Z',
  'CreateRewards',
  `
  -- All that a game's authors define: rewards, wheels, campaigns and the rest.
  CREATE TABLE definitions (
    seq bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    game_id integer NOT NULL,
    kind text NOT NULL,
    id text NOT NULL,
    code text,
    event_type text,
    body json NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    CONSTRAINT one_per_id UNIQUE (id, kind, game_id),
    CONSTRAINT one_per_code UNIQUE (game_id, kind, code)
  );
  CREATE INDEX definitions_listening ON definitions (game_id, event_type)
    WHERE event_type IS NOT NULL;

  -- Checked at commit, so that a game's definitions can all go in one statement.
  CREATE TABLE definition_uses (
    seq bigint REFERENCES definitions ON DELETE CASCADE,
    used_seq bigint CONSTRAINT still_used REFERENCES definitions DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (seq, used_seq)
  );
  CREATE INDEX definition_users ON definition_uses (used_seq);

  -- An order holds a copy of its reward, so that no later edit changes what was won.
  CREATE TABLE orders (
    seq bigint GENERATED ALWAYS AS IDENTITY,
    id uuid PRIMARY KEY,
    game_id integer NOT NULL,
    user_id text NOT NULL,
    source_type text NOT NULL,
    source_id text,
    reward_id text,
    name text NOT NULL,
    reward_type text NOT NULL,
    payload jsonb NOT NULL,
    metadata jsonb NOT NULL,
    reverses uuid,
    status text NOT NULL CHECK (status IN ('pending', 'fulfilled', 'failed')),
    note text,
    attempts integer NOT NULL DEFAULT 0,
    due_at timestamptz NOT NULL,
    created_at timestamptz NOT NULL,
    fulfilled_at timestamptz
  );
  CREATE INDEX orders_of_player ON orders (user_id, game_id, seq);
  CREATE INDEX orders_of_game ON orders (game_id, seq);
  CREATE INDEX orders_due ON orders (due_at) WHERE status = 'pending';
  CREATE UNIQUE INDEX one_reversal_each ON orders (reverses) WHERE reverses IS NOT NULL;

  CREATE TABLE spins (
    seq bigint GENERATED ALWAYS AS IDENTITY,
    id uuid PRIMARY KEY,
    game_id integer NOT NULL,
    user_id text NOT NULL,
    wheel_id text NOT NULL,
    result_index integer NOT NULL,
    label text,
    reward_id text,
    order_id uuid,
    spun_at timestamptz NOT NULL
  );
  CREATE INDEX spins_of_player ON spins (user_id, game_id, wheel_id, spun_at);
  CREATE INDEX spins_of_game ON spins (game_id);

  CREATE TABLE deleted_games (game_id integer PRIMARY KEY, deleted_at timestamptz NOT NULL);
  `,
);
