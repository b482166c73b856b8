import { migration } from '@playfield/database';

export const createHostedServers = migration(
  '2026-12-18T01:00Z',
  'CreateHostedServers',
  `
  CREATE TABLE hosted_servers (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    token text NOT NULL UNIQUE,
    user_id uuid NOT NULL,
    game_id integer NOT NULL,
    game_slug text NOT NULL,
    socket_host text NOT NULL,
    socket_port integer NOT NULL,
    server_info jsonb,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    pinged_at timestamptz
  );
  CREATE INDEX hosted_servers_game ON hosted_servers (game_id);
  CREATE INDEX hosted_servers_owner ON hosted_servers (user_id);
  `,
);
