import { migration } from '@playfield/database';

export const createSessions = migration(
  '2026-12-18T01:00Z',
  'CreateSessions',
  `
  CREATE TABLE sessions (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    token text NOT NULL UNIQUE,
    user_id uuid NOT NULL,
    character_id integer NOT NULL,
    game_id integer NOT NULL,
    server_id integer NOT NULL,
    created_at timestamptz NOT NULL,
    joined_at timestamptz,
    pinged_at timestamptz,
    expires_at timestamptz NOT NULL,
    ended_at timestamptz
  );
  CREATE UNIQUE INDEX one_seat_per_player ON sessions (user_id) WHERE ended_at IS NULL;
  CREATE INDEX held_seats ON sessions (game_id, server_id) WHERE ended_at IS NULL;
  CREATE INDEX sessions_by_end ON sessions (ended_at);
  `,
);
