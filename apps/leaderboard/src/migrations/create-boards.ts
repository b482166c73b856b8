import { migration } from '@playfield/database';

export const createBoards = migration(
  '2026-12-18T01:00Z',
  'CreateBoards',
  `
  CREATE TABLE boards (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    game_id integer NOT NULL,
    key text COLLATE "C" NOT NULL,
    name text NOT NULL,
    sort_order text NOT NULL,
    operator text NOT NULL,
    ties text NOT NULL,
    period text NOT NULL,
    time_zone text NOT NULL,
    starts_at timestamptz,
    ends_at timestamptz,
    visibility text NOT NULL,
    writers text NOT NULL,
    reward_config json,
    archived boolean NOT NULL,
    revision integer NOT NULL DEFAULT 1,
    open_from timestamptz NOT NULL,
    closes_at timestamptz,
    expires_at timestamptz,
    created_at timestamptz NOT NULL,
    deleted_at timestamptz,
    CHECK ((period = 'range') = coalesce(starts_at < ends_at, false))
  );
  CREATE UNIQUE INDEX one_board_per_key ON boards (game_id, key) WHERE deleted_at IS NULL;
  CREATE INDEX boards_by_close ON boards (closes_at) WHERE deleted_at IS NULL;
  CREATE INDEX boards_by_expiry ON boards (expires_at) WHERE deleted_at IS NULL;
  CREATE INDEX deleted_boards ON boards (deleted_at) WHERE deleted_at IS NOT NULL;

  -- How far each game's journal has been copied from Redis.
  CREATE TABLE journals (
    game_id integer PRIMARY KEY,
    sequence bigint NOT NULL DEFAULT 0
  );

  -- Journal records that are safe here, but not yet folded into entries. They live for seconds,
  -- so they are not worth compressing.
  CREATE TABLE journal_batches (
    game_id integer NOT NULL,
    sequence bigint NOT NULL,
    records text NOT NULL,
    PRIMARY KEY (game_id, sequence)
  );
  ALTER TABLE journal_batches ALTER records SET STORAGE EXTERNAL;

  -- The entries of open windows. A foreign key would cost a look-up and a lock for every score.
  CREATE TABLE entries (
    board_id integer NOT NULL,
    window_key text COLLATE "C" NOT NULL,
    user_id text COLLATE "C" NOT NULL,
    score double precision NOT NULL,
    sequence bigint NOT NULL,
    deadline bigint,
    metadata text,
    PRIMARY KEY (board_id, window_key, user_id)
  ) WITH (fillfactor = 70);
  CREATE INDEX entries_by_deadline ON entries (deadline) WHERE deadline IS NOT NULL;
  -- Export and erasure concern platform users, whose ids are UUIDs.
  CREATE INDEX entries_of_users ON entries (user_id) WHERE length(user_id) = 36;

  CREATE TABLE snapshots (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    board_id integer NOT NULL REFERENCES boards ON DELETE CASCADE,
    window_key text NOT NULL,
    starts_at timestamptz NOT NULL,
    ends_at timestamptz NOT NULL,
    total_entries integer NOT NULL DEFAULT 0,
    reward_config json,
    UNIQUE (board_id, ends_at)
  );
  CREATE INDEX snapshots_by_key ON snapshots (board_id, window_key);

  -- A player who was banned when the window closed has no rank.
  CREATE TABLE snapshot_entries (
    snapshot_id bigint NOT NULL,
    user_id text COLLATE "C" NOT NULL,
    rank integer,
    score double precision NOT NULL,
    metadata text,
    PRIMARY KEY (snapshot_id, user_id),
    UNIQUE (snapshot_id, rank)
  );
  CREATE INDEX snapshot_entries_of_users ON snapshot_entries (user_id) WHERE length(user_id) = 36;

  CREATE TABLE groups (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    board_id integer NOT NULL REFERENCES boards ON DELETE CASCADE,
    key text COLLATE "C" NOT NULL,
    name text NOT NULL,
    UNIQUE (board_id, key)
  );

  CREATE TABLE group_members (
    group_id integer NOT NULL REFERENCES groups ON DELETE CASCADE,
    user_id text COLLATE "C" NOT NULL,
    PRIMARY KEY (group_id, user_id)
  );
  CREATE INDEX group_members_by_user ON group_members (user_id);

  -- Each game's ranks in Redis follow this table, by applying the revisions that they lack.
  CREATE SEQUENCE hidden_player_revisions;
  CREATE TABLE hidden_players (
    user_id text COLLATE "C" PRIMARY KEY,
    hidden boolean NOT NULL,
    version bigint NOT NULL,
    revision bigint NOT NULL UNIQUE DEFAULT nextval('hidden_player_revisions')
  );
  `,
);
