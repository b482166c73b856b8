import { migration } from '@playfield/database';

export const createCharacters = migration(
  '2026-12-18T01:00Z',
  'CreateCharacters',
  `
  CREATE TABLE characters (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id uuid NOT NULL,
    name text NOT NULL,
    is_default boolean NOT NULL DEFAULT false,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX characters_owner ON characters (user_id);
  CREATE UNIQUE INDEX one_default_character ON characters (user_id) WHERE is_default;
  `,
);
