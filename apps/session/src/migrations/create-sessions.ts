import { migration } from '@playfield/database';

export const createSessions = migration(
  '2026-12-18T01:00Z',
  'CreateSessions',
  `
  -- Play's statements keep their plans. One that was made while its table was small would go on
  -- reading all of it through the first rush of players, until Postgres next analyses it.
  ALTER ROLE CURRENT_USER SET enable_seqscan = off;
  ALTER ROLE CURRENT_USER SET jit = off;
  SET enable_seqscan = off;
  SET jit = off;

  -- What placement needs of each server, copied from the server service, and its count of seats.
  CREATE TABLE server_seats (
    id integer PRIMARY KEY,
    version bigint NOT NULL,
    type text NOT NULL,
    game_id integer,
    host text,
    port integer,
    country text,
    max_players integer NOT NULL,
    trusted boolean NOT NULL,
    quarantine boolean NOT NULL,
    joinable boolean NOT NULL,
    alive_until timestamptz,
    taken integer NOT NULL DEFAULT 0 CHECK (taken >= 0),
    used_at timestamptz NOT NULL
  ) WITH (fillfactor = 50);
  CREATE INDEX fullest_first ON server_seats (game_id, taken DESC, id)
    WHERE joinable AND taken < max_players;
  CREATE INDEX fullest_in_country ON server_seats (game_id, country, taken DESC, id)
    WHERE joinable AND taken < max_players AND country IS NOT NULL;

  CREATE TABLE sessions (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    token text COLLATE "C" NOT NULL UNIQUE,
    user_id uuid NOT NULL,
    character_id integer NOT NULL,
    game_id integer NOT NULL,
    server_id integer NOT NULL,
    server_type text NOT NULL DEFAULT 'provision' CHECK (server_type IN ('host', 'provision')),
    created_at timestamptz NOT NULL,
    joined_at timestamptz,
    pinged_at timestamptz,
    expires_at timestamptz NOT NULL,
    ended_at timestamptz,
    end_reason text
  ) WITH (fillfactor = 80);
  CREATE UNIQUE INDEX one_seat_per_player ON sessions (user_id) WHERE ended_at IS NULL;
  CREATE INDEX held_seats ON sessions (server_id) WHERE ended_at IS NULL;
  CREATE INDEX past_sessions ON sessions (user_id, ended_at) WHERE ended_at IS NOT NULL;

  CREATE TABLE parties (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    code text NOT NULL UNIQUE,
    leader_id uuid NOT NULL UNIQUE,
    game_id integer NOT NULL,
    game_slug text NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE TABLE party_members (
    user_id uuid PRIMARY KEY,
    party_id integer NOT NULL REFERENCES parties ON DELETE CASCADE,
    character_id integer,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX party_members_party ON party_members (party_id);
  `,
);
