import { migration } from '@playfield/database';

export const createWorlds = migration(
  '2026-12-19T03:10Z',
  'CreateWorlds',
  `
  CREATE TABLE worlds (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    game_id integer NOT NULL REFERENCES games ON DELETE CASCADE,
    name text NOT NULL,
    content_id integer,
    version bigint NOT NULL DEFAULT 0,
    counts json NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL
  );
  CREATE INDEX worlds_of_games ON worlds (game_id, id);

  -- What one item says of another is checked under the world's row lock, which every write holds.
  -- Foreign keys could not say that a relationship's ends are of the right types.
  CREATE TABLE world_items (
    world_id integer NOT NULL REFERENCES worlds ON DELETE CASCADE,
    kind text COLLATE "C" NOT NULL,
    uuid uuid NOT NULL,
    name text,
    type_uuid uuid,
    start_uuid uuid,
    end_uuid uuid,
    attributes json NOT NULL,
    PRIMARY KEY (world_id, kind, uuid)
  );
  CREATE INDEX world_items_by_type ON world_items (type_uuid, world_id, kind, uuid) WHERE type_uuid IS NOT NULL;
  CREATE INDEX world_items_by_start ON world_items (start_uuid, world_id) WHERE start_uuid IS NOT NULL;
  CREATE INDEX world_items_by_end ON world_items (end_uuid, world_id) WHERE end_uuid IS NOT NULL;

  -- The latest changes, as each audience is told of them.
  CREATE TABLE world_changes (
    world_id integer REFERENCES worlds ON DELETE CASCADE,
    version bigint,
    servers json,
    players json,
    PRIMARY KEY (world_id, version)
  );

  -- A transfer lasts for one request, which fails if a crash empties these tables.
  CREATE UNLOGGED TABLE world_transfers (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    world_id integer NOT NULL REFERENCES worlds ON DELETE CASCADE,
    opened_by text NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE UNLOGGED TABLE world_batches (
    transfer_id uuid CONSTRAINT transfer_is_open REFERENCES world_transfers ON DELETE CASCADE,
    number integer,
    kind text NOT NULL,
    items text NOT NULL,
    PRIMARY KEY (transfer_id, number)
  );
  ALTER TABLE world_batches ALTER items SET STORAGE EXTERNAL;
  `,
);
