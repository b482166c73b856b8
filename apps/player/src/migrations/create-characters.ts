import { migration } from '@playfield/database';

export const createCharacters = migration(
  '2026-12-18T01:00Z',
  'CreateCharacters',
  `
  CREATE TABLE characters (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id uuid NOT NULL,
    content_id integer,
    name text NOT NULL,
    is_default boolean NOT NULL DEFAULT false,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX characters_owner ON characters (user_id, id);
  CREATE INDEX characters_by_content ON characters (content_id) WHERE content_id IS NOT NULL;
  CREATE UNIQUE INDEX one_default_character ON characters (user_id) WHERE is_default;

  CREATE TABLE character_properties (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    character_id integer NOT NULL REFERENCES characters ON DELETE CASCADE,
    property varchar(255) NOT NULL,
    -- As JSON.
    value text NOT NULL,
    value_type text NOT NULL,
    related_content_id integer,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (character_id, property)
  );
  CREATE INDEX properties_by_content ON character_properties (related_content_id)
    WHERE related_content_id IS NOT NULL;

  CREATE TABLE worn_items (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    character_id integer NOT NULL REFERENCES characters ON DELETE CASCADE,
    content_id integer NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (character_id, content_id)
  );
  CREATE INDEX worn_items_by_content ON worn_items (content_id);

  CREATE TABLE profiles (
    user_id uuid PRIMARY KEY,
    bio text NOT NULL DEFAULT '',
    avatar_id uuid,
    model_id integer,
    settings json NOT NULL DEFAULT '{}',
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX profiles_by_model ON profiles (model_id) WHERE model_id IS NOT NULL;

  -- An emptied slot keeps its row for a while, so that its versions never start over under a
  -- device that still holds an old one.
  CREATE TABLE saves (
    player_id text,
    game_id integer,
    slot text,
    version integer NOT NULL,
    data json,
    updated_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (player_id, game_id, slot)
  );
  CREATE INDEX emptied_saves ON saves (updated_at) WHERE data IS NULL;

  CREATE TABLE game_members (
    user_id uuid,
    game_id integer,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (user_id, game_id)
  );
  `,
);
