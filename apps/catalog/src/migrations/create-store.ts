import { migration } from '@playfield/database';

export const createStore = migration(
  '2026-12-18T03:00Z',
  'CreateStore',
  `
  CREATE TABLE prices (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    content_id integer NOT NULL REFERENCES contents,
    currency text NOT NULL CHECK (currency IN ('whole', 'denom')),
    price bigint NOT NULL DEFAULT 0 CHECK (price >= 0),
    created_by uuid,
    updated_by uuid,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (content_id, currency)
  );

  CREATE TABLE ownerships (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    content_id integer NOT NULL REFERENCES contents,
    source text NOT NULL DEFAULT 'author' CHECK (source IN ('author', 'purchase', 'trade', 'gift')),
    user_id uuid NOT NULL,
    -- Unique, so that a chain cannot fork: an item goes to one next owner.
    previous_ownership_id bigint UNIQUE REFERENCES ownerships,
    purchase_price bigint,
    purchase_currency text,
    serial integer,
    payment_id bigint REFERENCES transfers,
    created_by uuid,
    updated_by uuid,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    ended_at timestamptz,
    expires_at timestamptz
  );
  CREATE UNIQUE INDEX one_copy_each ON ownerships (content_id, user_id) WHERE ended_at IS NULL;
  CREATE UNIQUE INDEX one_owner_per_serial ON ownerships (content_id, serial) WHERE ended_at IS NULL;
  CREATE INDEX ownerships_by_user ON ownerships (user_id, id);
  CREATE INDEX running_rentals ON ownerships (expires_at)
    WHERE ended_at IS NULL AND expires_at IS NOT NULL;

  CREATE TABLE trades (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    from_user_id uuid NOT NULL,
    to_user_id uuid NOT NULL,
    offer jsonb NOT NULL,
    request jsonb NOT NULL,
    ownership_ids bigint[] NOT NULL,
    answer text CHECK (answer IN ('accepted', 'declined', 'cancelled')),
    created_at timestamptz NOT NULL DEFAULT now(),
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX trades_by_proposer ON trades (from_user_id, id);
  CREATE INDEX trades_by_recipient ON trades (to_user_id, id);
  `,
);
