import { migration } from '@playfield/database';

export const keepTallies = migration(
  '2026-12-20T07:00Z',
  'KeepTallies',
  `
  -- Running totals, which triggers keep in the transaction that changes what they count.
  -- A total is the sum of its rows: a writer who finds them all locked adds one, and never waits.
  CREATE TABLE tallies (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    subject text NOT NULL,
    key jsonb NOT NULL,
    count bigint NOT NULL,
    amount numeric NOT NULL
  );
  CREATE INDEX tallies_by_key ON tallies (subject, key);

  CREATE FUNCTION tally(of_subject text, of_key jsonb, more bigint, added numeric)
  RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    part tallies;
  BEGIN
    SELECT * INTO part FROM tallies WHERE subject = of_subject AND key = of_key
    LIMIT 1 FOR UPDATE SKIP LOCKED;
    IF NOT FOUND THEN
      INSERT INTO tallies (subject, key, count, amount) VALUES (of_subject, of_key, more, added);
    ELSIF part.count + more = 0 AND part.amount + added = 0 THEN
      DELETE FROM tallies WHERE id = part.id;
    ELSE
      UPDATE tallies SET count = count + more, amount = amount + added WHERE id = part.id;
    END IF;
  END $$;

  -- The ledger, in the platform's currencies: 'player' follows the balances, and the other kinds
  -- of account their entries.
  CREATE FUNCTION tally_balance() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    PERFORM tally('ledger', jsonb_build_array(id, 'player'), 0, NEW.balance - coalesce(OLD.balance, 0))
    FROM currencies WHERE id = NEW.currency_id AND game_id IS NULL;
    RETURN NULL;
  END $$;
  CREATE TRIGGER tally_opened AFTER INSERT ON accounts
    FOR EACH ROW WHEN (NEW.balance <> 0) EXECUTE FUNCTION tally_balance();
  CREATE TRIGGER tally_changed AFTER UPDATE ON accounts
    FOR EACH ROW WHEN (NEW.balance <> OLD.balance) EXECUTE FUNCTION tally_balance();

  CREATE FUNCTION tally_entries() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    PERFORM tally('ledger', jsonb_build_array(currency_id, kind), 0, sum(amount))
    FROM written JOIN accounts ON accounts.id = account_id JOIN currencies ON currencies.id = currency_id
    WHERE kind <> 'player' AND game_id IS NULL GROUP BY currency_id, kind;
    RETURN NULL;
  END $$;
  CREATE TRIGGER tally_written AFTER INSERT ON entries REFERENCING NEW TABLE AS written
    EXECUTE FUNCTION tally_entries();

  SELECT tally('ledger', jsonb_build_array(currency_id, kind), 0, sum(coalesce(accounts.balance, amount, 0)))
  FROM accounts JOIN currencies ON currencies.id = currency_id
  LEFT JOIN entries ON account_id = accounts.id AND kind <> 'player'
  WHERE game_id IS NULL GROUP BY currency_id, kind;

  -- The archive's shelves hold the entries that everyone finds, blocks aside. An entry has a copy
  -- of its content's audience, so that the lock on its row orders all that moves it.
  CREATE FUNCTION audience_of(c contents) RETURNS text LANGUAGE sql IMMUTABLE RETURN CASE
    WHEN c.deleted_at IS NULL AND c.published AND NOT c.restricted AND NOT c.held THEN c.privacy
    ELSE 'private'
  END;
  ALTER TABLE archive_entries ADD audience text NOT NULL DEFAULT 'public';
  CREATE INDEX archive_by_audience ON archive_entries (audience) WHERE audience <> 'public';

  CREATE FUNCTION take_audience() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    NEW.audience = (SELECT audience_of(c) FROM contents c WHERE id = NEW.content_id);
    RETURN NEW;
  END $$;
  CREATE TRIGGER take_audience BEFORE INSERT ON archive_entries
    FOR EACH ROW EXECUTE FUNCTION take_audience();

  CREATE FUNCTION pass_audience() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    UPDATE archive_entries SET audience = audience_of(NEW) WHERE content_id = NEW.id;
    RETURN NULL;
  END $$;
  CREATE TRIGGER pass_audience AFTER UPDATE OF deleted_at, published, restricted, held, privacy ON contents
    FOR EACH ROW WHEN (
      (OLD.deleted_at, OLD.published, OLD.restricted, OLD.held, OLD.privacy) IS DISTINCT FROM
      (NEW.deleted_at, NEW.published, NEW.restricted, NEW.held, NEW.privacy)
    ) EXECUTE FUNCTION pass_audience();
  UPDATE archive_entries SET audience = audience_of(c) FROM contents c
  WHERE c.id = content_id AND audience_of(c) <> 'public';

  CREATE FUNCTION tally_shelves() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE
    sign integer = TG_ARGV[0];
  BEGIN
    PERFORM tally('shelf', jsonb_build_array(game, type, gametype), sign * count(*), sign * sum(bytes))
    FROM changed WHERE audience = 'public' GROUP BY game, type, gametype;
    RETURN NULL;
  END $$;
  CREATE TRIGGER tally_added AFTER INSERT ON archive_entries
    REFERENCING NEW TABLE AS changed EXECUTE FUNCTION tally_shelves(1);
  CREATE TRIGGER tally_new AFTER UPDATE ON archive_entries
    REFERENCING NEW TABLE AS changed EXECUTE FUNCTION tally_shelves(1);
  CREATE TRIGGER tally_old AFTER UPDATE ON archive_entries
    REFERENCING OLD TABLE AS changed EXECUTE FUNCTION tally_shelves('-1');
  CREATE TRIGGER tally_removed AFTER DELETE ON archive_entries
    REFERENCING OLD TABLE AS changed EXECUTE FUNCTION tally_shelves('-1');

  SELECT tally('shelf', jsonb_build_array(game, type, gametype), count(*), sum(bytes))
  FROM archive_entries WHERE audience = 'public' GROUP BY game, type, gametype;

  -- The file tree: a link to a file has that file's time, so an index gives a directory's newest.
  UPDATE tree_nodes link SET modified_at = file.modified_at FROM tree_nodes file
  WHERE link.kind = 'link' AND file.path = link.target AND file.kind = 'file';
  CREATE INDEX tree_by_time ON tree_nodes (parent, modified_at) WHERE kind IN ('file', 'link');

  CREATE FUNCTION tally_nodes() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE
    sign integer = TG_ARGV[0];
  BEGIN
    PERFORM tally('tree', jsonb_build_array(parent, kind = 'directory'), sign * count(*), 0)
    FROM changed WHERE path <> '' AND kind <> 'redirect' GROUP BY parent, kind = 'directory';
    RETURN NULL;
  END $$;
  CREATE TRIGGER tally_added AFTER INSERT ON tree_nodes
    REFERENCING NEW TABLE AS changed EXECUTE FUNCTION tally_nodes(1);
  CREATE TRIGGER tally_new AFTER UPDATE ON tree_nodes
    REFERENCING NEW TABLE AS changed EXECUTE FUNCTION tally_nodes(1);
  CREATE TRIGGER tally_old AFTER UPDATE ON tree_nodes
    REFERENCING OLD TABLE AS changed EXECUTE FUNCTION tally_nodes('-1');
  CREATE TRIGGER tally_removed AFTER DELETE ON tree_nodes
    REFERENCING OLD TABLE AS changed EXECUTE FUNCTION tally_nodes('-1');

  SELECT tally('tree', jsonb_build_array(parent, kind = 'directory'), count(*), 0)
  FROM tree_nodes WHERE path <> '' AND kind <> 'redirect' GROUP BY parent, kind = 'directory';
  `,
);
