import { migration } from '@playfield/database';

export const createModeration = migration(
  '2026-12-18T05:00Z',
  'CreateModeration',
  `
  CREATE TABLE review_queue (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    content_id integer NOT NULL REFERENCES contents,
    -- Null where the content itself is to be looked at.
    revision_id integer REFERENCES revisions,
    forwarded boolean NOT NULL DEFAULT false,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE UNIQUE INDEX queued_once ON review_queue (content_id, coalesce(revision_id, 0));

  CREATE TABLE reports (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    content_id integer NOT NULL REFERENCES contents,
    user_id uuid NOT NULL,
    moderator_id uuid,
    reason text NOT NULL,
    description text NOT NULL,
    status text NOT NULL DEFAULT 'open' CHECK (status IN ('open', 'closed', 'invalid', 'resolved')),
    notes text,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    resolved_at timestamptz
  );
  CREATE UNIQUE INDEX one_open_report_each ON reports (content_id, user_id)
    WHERE status = 'open' AND user_id <> '00000000-0000-0000-0000-000000000000';
  CREATE INDEX reports_by_content ON reports (content_id, id);
  CREATE INDEX reports_by_user ON reports (user_id, id);
  CREATE INDEX reports_by_status ON reports (status, id);

  CREATE TABLE moderator_actions (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    content_id integer NOT NULL REFERENCES contents,
    revision_id integer REFERENCES revisions,
    action text NOT NULL CHECK (action IN ('approve', 'reject', 'forward')),
    user_id uuid NOT NULL,
    penalty boolean NOT NULL DEFAULT false,
    asset_delete boolean NOT NULL DEFAULT true,
    rejection_reason text CHECK (rejection_reason IN ('tos', 'illegal', 'dmca', 'other')),
    description text,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX moderator_actions_by_content ON moderator_actions (content_id, id);

  CREATE TABLE report_actions (
    action_id integer REFERENCES moderator_actions,
    report_id integer REFERENCES reports,
    PRIMARY KEY (action_id, report_id)
  );
  CREATE INDEX report_actions_by_report ON report_actions (report_id);

  -- A ban is ordered here, with the decision, and is pending until the auth service has answered.
  CREATE TABLE action_bans (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    action_id integer NOT NULL REFERENCES moderator_actions,
    user_id uuid NOT NULL,
    days integer,
    privileges text[],
    status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'imposed', 'refused')),
    ban_id integer,
    refusal text
  );
  CREATE INDEX action_bans_by_action ON action_bans (action_id);
  CREATE INDEX pending_bans ON action_bans (id) WHERE status = 'pending';
  `,
);
