import { migration } from '@playfield/database';

export const createServers = migration(
  '2026-12-18T01:00Z',
  'CreateServers',
  `
  CREATE TABLE servers (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    version bigint NOT NULL DEFAULT 1,
    token text NOT NULL UNIQUE,
    previous_token text UNIQUE,
    user_id uuid,
    name text NOT NULL,
    game_id integer,
    game_slug text,
    trusted boolean NOT NULL DEFAULT false,
    by_operator boolean NOT NULL DEFAULT false,
    own_players_only boolean NOT NULL DEFAULT false,
    socket_host text,
    socket_port integer,
    api_host text,
    api_port integer NOT NULL DEFAULT 443,
    country text,
    provision boolean NOT NULL DEFAULT false,
    quarantine boolean NOT NULL DEFAULT false,
    active boolean NOT NULL DEFAULT true,
    max_players integer CHECK (max_players BETWEEN 1 AND 1024),
    map_id integer,
    gamemode_id integer,
    server_info jsonb,
    ping integer,
    source text CHECK (source IN ('lent', 'process', 'agones')),
    reference text,
    assigned_at timestamptz,
    started_at timestamptz,
    offered boolean NOT NULL DEFAULT false,
    released_at timestamptz,
    created_by uuid,
    updated_by uuid,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    pinged_at timestamptz,
    CONSTRAINT owned_or_provisioned CHECK (user_id IS NOT NULL OR source IN ('process', 'agones'))
  );
  CREATE INDEX servers_game ON servers (game_id, id);
  CREATE INDEX servers_owner ON servers (user_id, id);
  CREATE INDEX servers_provisioned ON servers (game_id) WHERE source IS NOT NULL;
  CREATE UNIQUE INDEX one_allocation_per_game ON servers (game_id)
    WHERE source IS NOT NULL AND NOT offered AND released_at IS NULL;

  CREATE TABLE server_games (
    server_id integer REFERENCES servers ON DELETE CASCADE,
    game_id integer,
    game_slug text NOT NULL,
    trusted boolean NOT NULL,
    PRIMARY KEY (server_id, game_id)
  );
  CREATE INDEX server_games_game ON server_games (game_id);
  `,
);
