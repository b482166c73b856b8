import { migration } from '@playfield/database';

export const indexRelations = migration(
  '2026-12-20T07:10Z',
  'IndexRelations',
  `
  CREATE INDEX works_by_author ON contents (user_id, id) WHERE type NOT IN ('comment', 'status');
  CREATE INDEX comments_by_author ON contents (user_id, id) WHERE type = 'comment';
  DROP INDEX co_authors_by_user;
  CREATE INDEX co_authors_by_user ON co_authors (user_id, content_id);
  DROP INDEX contents_by_root;
  CREATE INDEX contents_by_root ON contents (root_id, id) WHERE root_id IS NOT NULL;

  -- A copy of the revision's content, so that an index gives a package's dependents in order.
  ALTER TABLE dependencies ADD dependent_id integer;
  UPDATE dependencies SET dependent_id = r.content_id FROM revisions r WHERE r.id = revision_id;
  ALTER TABLE dependencies ALTER dependent_id SET NOT NULL;
  DROP INDEX dependents;
  CREATE INDEX dependents ON dependencies (content_id, dependent_id);

  CREATE FUNCTION take_dependent() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    NEW.dependent_id = (SELECT content_id FROM revisions WHERE id = NEW.revision_id);
    RETURN NEW;
  END $$;
  CREATE TRIGGER take_dependent BEFORE INSERT ON dependencies
    FOR EACH ROW EXECUTE FUNCTION take_dependent();
  `,
);
