import { migration } from '@playfield/database';

export const createArchiveJobs = migration(
  '2026-12-20T01:40Z',
  'CreateArchiveJobs',
  `
  CREATE TABLE archive_jobs (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id uuid NOT NULL,
    asset_id uuid NOT NULL UNIQUE,
    filename text NOT NULL,
    state text NOT NULL DEFAULT 'queued',
    finished boolean NOT NULL DEFAULT false,
    hash text,
    error text,
    -- A replica owns a job for as long as it keeps moving due_at on, and this is its attempt.
    attempts integer NOT NULL DEFAULT 0,
    due_at timestamptz NOT NULL,
    image_ids uuid[] NOT NULL DEFAULT '{}',
    -- The call to the catalog, written down first so that a next attempt repeats just the same.
    check_in json,
    created_at timestamptz(3) NOT NULL DEFAULT now(),
    updated_at timestamptz(3) NOT NULL DEFAULT now()
  );
  CREATE INDEX archive_jobs_by_user ON archive_jobs (user_id, created_at, id);
  CREATE INDEX due_archive_jobs ON archive_jobs (due_at) WHERE NOT finished;
  `,
);
