import { migration } from '@playfield/database';

export const createGames = migration(
  '2026-12-18T01:00Z',
  'CreateGames',
  `
  CREATE TABLE games (
    id integer PRIMARY KEY,
    hosted boolean NOT NULL DEFAULT false,
    open_hosting boolean NOT NULL DEFAULT false,
    max_players integer NOT NULL DEFAULT 16 CHECK (max_players BETWEEN 1 AND 1024),
    modes jsonb NOT NULL DEFAULT '[]'
  );

  CREATE TABLE game_supports (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    game_id integer NOT NULL REFERENCES games ON DELETE CASCADE,
    flag text NOT NULL,
    enabled boolean NOT NULL DEFAULT true,
    content_id integer CHECK (content_id IS NULL OR flag = 'character')
  );
  CREATE INDEX game_supports_game ON game_supports (game_id);
  CREATE UNIQUE INDEX one_row_per_flag ON game_supports (game_id, flag) WHERE content_id IS NULL;
  `,
);
