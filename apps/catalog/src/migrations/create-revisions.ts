import { migration } from '@playfield/database';

export const createRevisions = migration(
  '2026-12-18T04:00Z',
  'CreateRevisions',
  `
  CREATE TABLE revisions (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    content_id integer NOT NULL REFERENCES contents,
    number integer NOT NULL,
    version text NOT NULL,
    notes text NOT NULL DEFAULT '',
    user_id uuid NOT NULL,
    review text NOT NULL DEFAULT 'pending' CHECK (review IN ('pending', 'forwarded', 'approved', 'rejected')),
    released boolean NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    -- The row stays, so that a number or a version never comes to mean other bytes.
    withdrawn_at timestamptz,
    UNIQUE (content_id, number),
    UNIQUE (content_id, version)
  );
  CREATE INDEX revisions_by_user ON revisions (user_id);

  -- An asset's bytes never change, so what describes them is copied here.
  CREATE TABLE revision_assets (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    content_id integer NOT NULL REFERENCES contents,
    revision_id integer NOT NULL REFERENCES revisions,
    asset_id uuid NOT NULL,
    type text NOT NULL CHECK (type IN ('image', 'texture', 'texture3d', 'mesh', 'animation',
      'gameobject', 'world', 'character', 'sound', 'file', 'build')),
    type_name varchar(255),
    index integer NOT NULL DEFAULT 0,
    path text NOT NULL,
    mimetype text NOT NULL,
    filesize bigint NOT NULL,
    sha256 text NOT NULL,
    has_thumbnail boolean NOT NULL,
    removed boolean NOT NULL DEFAULT false,
    UNIQUE (revision_id, index)
  );
  CREATE INDEX revision_assets_by_asset ON revision_assets (asset_id);
  CREATE INDEX removed_files ON revision_assets (content_id, sha256) WHERE removed;

  CREATE TABLE dependencies (
    revision_id integer REFERENCES revisions,
    content_id integer REFERENCES contents,
    range text NOT NULL,
    PRIMARY KEY (revision_id, content_id)
  );
  CREATE INDEX dependents ON dependencies (content_id);

  CREATE TABLE recent_downloads (
    downloader text,
    content_id integer REFERENCES contents,
    counted_at timestamptz NOT NULL,
    PRIMARY KEY (downloader, content_id)
  );
  CREATE INDEX recent_downloads_by_age ON recent_downloads (counted_at);
  `,
);
