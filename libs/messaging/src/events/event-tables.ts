import { migration } from '@playfield/database';

const createEventTables = migration(
  '2026-12-18T00:00Z',
  'CreateEventTables',
  `
  CREATE TABLE outbox (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    envelope json NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  -- An event is here for a moment, so it is not worth compressing.
  ALTER TABLE outbox ALTER envelope SET STORAGE EXTERNAL;

  CREATE TABLE handled_events (
    event_id uuid PRIMARY KEY,
    handled_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX handled_events_age ON handled_events (handled_at);

  CREATE TABLE parked_events (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    event_id uuid NOT NULL UNIQUE,
    envelope json NOT NULL,
    error text NOT NULL,
    attempts integer NOT NULL,
    parked_at timestamptz NOT NULL DEFAULT now()
  );
  `,
);

const keepSentEvents = migration(
  '2026-12-19T00:00Z',
  'KeepSentEvents',
  `
  ALTER TABLE outbox
    ADD name text,
    ADD frequent boolean NOT NULL DEFAULT false,
    ADD stream_id text,
    ADD stream_sequence bigint;
  UPDATE outbox SET name = envelope ->> 'name';
  -- As text, which Postgres need not parse.
  ALTER TABLE outbox ALTER name SET NOT NULL, ALTER envelope TYPE text;
  ALTER TABLE outbox ALTER envelope SET STORAGE EXTERNAL;
  CREATE INDEX unsent_events ON outbox (id) WHERE stream_sequence IS NULL;
  CREATE INDEX sent_events ON outbox (stream_sequence) WHERE stream_sequence IS NOT NULL;
  `,
);

/** The tables that every service's schema has for events. */
export const EVENT_MIGRATIONS = [createEventTables, keepSentEvents];
