import { migration } from '@playfield/database';

export const createTree = migration(
  '2026-12-20T01:40Z',
  'CreateTree',
  `
  -- The top has the empty path. The target of a link or redirect is the path of another row.
  CREATE TABLE tree_nodes (
    path text COLLATE "C" PRIMARY KEY,
    parent text COLLATE "C" NOT NULL,
    sort_name text COLLATE "C" NOT NULL,
    kind text NOT NULL CHECK (kind IN ('directory', 'file', 'link', 'missing', 'redirect')),
    modified_at timestamptz(3),
    index text,
    target text COLLATE "C",
    asset_id uuid,
    size bigint,
    md5 text,
    sha256 text,
    sha512 text,
    CHECK ((kind = 'file') = (asset_id IS NOT NULL)),
    CHECK ((kind IN ('link', 'redirect')) = (target IS NOT NULL))
  );
  CREATE INDEX tree_in_order ON tree_nodes (parent, sort_name, path);
  CREATE INDEX tree_directories ON tree_nodes (parent, sort_name, path) WHERE kind = 'directory';
  CREATE INDEX tree_by_target ON tree_nodes (target) WHERE target IS NOT NULL;
  INSERT INTO tree_nodes (path, parent, sort_name, kind) VALUES ('', '', '', 'directory');

  -- The sections of each directory's Index, read from its text whenever that changes.
  CREATE TABLE tree_notes (
    directory text COLLATE "C",
    path text COLLATE "C",
    description text NOT NULL,
    metadata json NOT NULL,
    terms text[] NOT NULL,
    PRIMARY KEY (directory, path)
  );
  CREATE INDEX tree_notes_by_path ON tree_notes (path);
  CREATE INDEX tree_notes_by_term ON tree_notes USING gin (terms) WITH (fastupdate = off);
  `,
);
