import { migration } from '@playfield/database';

export const createLedger = migration(
  '2026-12-18T02:00Z',
  'CreateLedger',
  `
  CREATE TABLE currencies (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    game_id integer REFERENCES contents,
    code text NOT NULL,
    name text NOT NULL,
    UNIQUE NULLS NOT DISTINCT (game_id, code)
  );

  -- A player's account keeps its balance. A currency's own two keep none, or every purchase
  -- would queue for their rows; theirs is the sum of their entries.
  CREATE TABLE accounts (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    currency_id integer NOT NULL REFERENCES currencies,
    kind text NOT NULL CHECK (kind IN ('player', 'issuer', 'fees')),
    holder text NOT NULL DEFAULT '',
    balance bigint CHECK (balance BETWEEN 0 AND 100000000000000),
    UNIQUE (holder, kind, currency_id),
    CHECK ((kind = 'player') = (balance IS NOT NULL))
  );

  CREATE TABLE transfers (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    kind text NOT NULL,
    content_id integer REFERENCES contents,
    memo text,
    created_at timestamptz NOT NULL DEFAULT now()
  );

  CREATE TABLE entries (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    transfer_id bigint NOT NULL REFERENCES transfers,
    account_id bigint NOT NULL REFERENCES accounts,
    amount bigint NOT NULL CHECK (amount <> 0),
    balance bigint
  );
  CREATE INDEX entries_by_account ON entries (account_id, id);
  CREATE INDEX entries_by_transfer ON entries (transfer_id);

  CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE 'The rows of % cannot be changed.', TG_TABLE_NAME;
  END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entries
    EXECUTE FUNCTION refuse_change();

  CREATE FUNCTION check_balanced() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    IF EXISTS (
      SELECT FROM written JOIN accounts ON accounts.id = account_id
      GROUP BY transfer_id, currency_id HAVING sum(amount) <> 0
    ) THEN
      RAISE 'A transfer must sum to zero in each currency.';
    END IF;
    RETURN NULL;
  END $$;
  CREATE TRIGGER balanced AFTER INSERT ON entries REFERENCING NEW TABLE AS written
    EXECUTE FUNCTION check_balanced();

  INSERT INTO currencies (code, name) VALUES ('whole', 'Whole'), ('denom', 'Denom');
  INSERT INTO accounts (currency_id, kind)
  SELECT id, kind FROM currencies, unnest(ARRAY['issuer', 'fees']) AS kind;
  `,
);
