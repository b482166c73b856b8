import { migration } from '@playfield/database';

export const createGameEvents = migration(
  '2026-12-18T01:00Z',
  'CreateGameEvents',
  `
  -- A row holds a whole batch: scores come by the thousand a second, and a row for each would
  -- cost Postgres more than ranking them costs the rest of the platform.
  CREATE TABLE game_event_batches (
    id bigint GENERATED ALWAYS AS IDENTITY,
    game_id integer NOT NULL,
    source_id uuid NOT NULL,
    event_type text NOT NULL,
    events text NOT NULL,
    recorded_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (game_id, id)
  );
  -- The default method takes several times as long. Postgres can be built without this one.
  DO $$ BEGIN
    ALTER TABLE game_event_batches ALTER events SET COMPRESSION lz4;
  EXCEPTION WHEN feature_not_supported THEN NULL;
  END $$;
  CREATE INDEX game_event_batches_age ON game_event_batches (recorded_at);
  `,
);
