import { migration } from '@playfield/database';

export const createArchive = migration(
  '2026-12-20T01:30Z',
  'CreateArchive',
  `
  -- A record is json, not jsonb, so that it is exported with its keys in the order they came in.
  -- The columns after it are read from it, for lists.
  CREATE TABLE archive_entries (
    content_id integer PRIMARY KEY REFERENCES contents,
    hash text NOT NULL UNIQUE,
    type text NOT NULL,
    path text NOT NULL,
    text text,
    -- The revision with its files. Its owner may add others, but those are not what was hashed.
    revision_number integer,
    version integer NOT NULL DEFAULT 1,
    updated_at timestamptz(3) NOT NULL DEFAULT now(),
    record json NOT NULL,
    also_types text[] NOT NULL,
    game text NOT NULL,
    name text NOT NULL,
    sort_name text COLLATE "C" NOT NULL,
    letter text NOT NULL,
    gametype text,
    author text NOT NULL,
    author_slug text COLLATE "C" NOT NULL,
    release_date text,
    variation_of text,
    variation_key text,
    bytes bigint NOT NULL
  );
  CREATE INDEX archive_by_name ON archive_entries (sort_name, content_id);
  CREATE INDEX archive_by_game ON archive_entries (lower(game), sort_name, content_id);
  CREATE INDEX archive_by_author ON archive_entries (author_slug);
  CREATE INDEX archive_by_work ON archive_entries USING hash (variation_key);
  CREATE INDEX archive_variations ON archive_entries (variation_of) WHERE variation_of IS NOT NULL;

  CREATE TABLE archive_authors (
    slug text COLLATE "C" PRIMARY KEY,
    name text NOT NULL,
    record json NOT NULL
  );

  -- An author's own slug is here too, so that no name can belong to two.
  CREATE TABLE archive_aliases (
    alias text COLLATE "C" PRIMARY KEY,
    slug text COLLATE "C" NOT NULL REFERENCES archive_authors
  );
  CREATE INDEX archive_aliases_by_author ON archive_aliases (slug);
  `,
);
