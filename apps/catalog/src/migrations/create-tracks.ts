import { migration } from '@playfield/database';

export const createTracks = migration(
  '2026-12-20T01:41Z',
  'CreateTracks',
  `
  CREATE TABLE track_users (
    id text COLLATE "C" PRIMARY KEY,
    user_id uuid NOT NULL UNIQUE,
    created_at timestamptz(3) NOT NULL DEFAULT now()
  );

  -- Its zip is the one file of the content's first revision.
  CREATE TABLE tracks (
    content_id integer PRIMARY KEY REFERENCES contents,
    id text NOT NULL UNIQUE,
    name varchar(8) NOT NULL UNIQUE,
    sha256 text NOT NULL UNIQUE,
    side smallint NOT NULL,
    legacy text[] NOT NULL,
    route json NOT NULL,
    download_count bigint NOT NULL DEFAULT 0
  );
  `,
);
