import { migration } from '@playfield/database';

export const createAssets = migration(
  '2026-12-18T01:00Z',
  'CreateAssets',
  `
  CREATE TABLE assets (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id uuid,
    asset_tag text NOT NULL,
    originalname text NOT NULL,
    mimetype varchar(255) NOT NULL,
    filesize bigint NOT NULL,
    upload_ip text,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    stored_at timestamptz
  );
  CREATE INDEX assets_owner ON assets (user_id);
  CREATE INDEX unfinished_assets ON assets (created_at) WHERE stored_at IS NULL;

  CREATE TABLE build_files (
    asset_id uuid REFERENCES assets ON DELETE CASCADE,
    number integer,
    path text NOT NULL,
    folded_path text NOT NULL,
    size bigint NOT NULL,
    PRIMARY KEY (asset_id, number)
  );
  CREATE INDEX build_files_by_path ON build_files (asset_id, folded_path);
  `,
);
