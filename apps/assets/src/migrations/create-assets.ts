import { migration } from '@playfield/database';

export const createAssets = migration(
  '2026-12-18T01:00Z',
  'CreateAssets',
  `
  -- A folder in storage. Its row is made before its bytes and removed after them.
  CREATE TABLE blobs (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    kind text NOT NULL CHECK (kind IN ('file', 'build')),
    sha256 text NOT NULL,
    state text NOT NULL DEFAULT 'arriving' CHECK (state IN ('arriving', 'stored', 'discarded')),
    width integer,
    height integer,
    thumbnail_size integer
  );
  CREATE UNIQUE INDEX one_copy_of_any_bytes ON blobs (sha256, kind) WHERE state = 'stored';
  CREATE INDEX discarded_blobs ON blobs (id) WHERE state = 'discarded';

  CREATE TABLE build_files (
    blob_id uuid REFERENCES blobs ON DELETE CASCADE,
    number integer,
    path text NOT NULL,
    folded_path text NOT NULL,
    size bigint NOT NULL,
    PRIMARY KEY (blob_id, number)
  );
  CREATE INDEX build_files_by_path ON build_files (blob_id, folded_path);

  CREATE TABLE assets (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    blob_id uuid NOT NULL REFERENCES blobs,
    user_id uuid,
    asset_tag text,
    source_uri text,
    source text,
    originalname text NOT NULL,
    mimetype varchar(255) NOT NULL,
    filesize bigint NOT NULL,
    charged_bytes bigint NOT NULL,
    upload_ip text,
    public boolean NOT NULL DEFAULT false,
    created_at timestamptz(3) NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    stored_at timestamptz,
    claimed_until timestamptz,
    orphaned_at timestamptz,
    deleted_at timestamptz
  );
  CREATE INDEX assets_by_owner ON assets (user_id, created_at, id);
  CREATE INDEX assets_by_blob ON assets (blob_id, user_id);
  CREATE INDEX unfinished_assets ON assets (created_at) WHERE stored_at IS NULL;
  CREATE INDEX orphaned_assets ON assets (orphaned_at) WHERE orphaned_at IS NOT NULL;
  CREATE INDEX deleted_assets ON assets (deleted_at) WHERE deleted_at IS NOT NULL;

  -- An ended use stays, since the news of its beginning may come later than that of its end.
  CREATE TABLE asset_uses (
    asset_id uuid REFERENCES assets ON DELETE CASCADE,
    revision_id integer,
    content_id integer NOT NULL,
    ended boolean NOT NULL,
    PRIMARY KEY (asset_id, revision_id)
  );

  CREATE TABLE blocked_uploads (
    user_id uuid,
    sha256 text,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (user_id, sha256)
  );
  `,
);
