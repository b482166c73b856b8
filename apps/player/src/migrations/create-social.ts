import { migration } from '@playfield/database';

export const createSocial = migration(
  '2026-12-18T02:00Z',
  'CreateSocial',
  `
  CREATE TABLE follows (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id uuid NOT NULL,
    target_id uuid NOT NULL CHECK (target_id <> user_id),
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (user_id, target_id)
  );
  CREATE INDEX ON follows (target_id, id);
  CREATE INDEX ON follows (user_id, id);

  CREATE TABLE blocks (LIKE follows INCLUDING ALL);

  CREATE TABLE friends (LIKE follows INCLUDING ALL, pending boolean NOT NULL DEFAULT true);
  CREATE UNIQUE INDEX one_friendship_per_pair
    ON friends (least(user_id, target_id), greatest(user_id, target_id));

  -- Each friendship and request, as each of its two users sees it.
  CREATE VIEW friendships AS
    SELECT id, user_id, target_id AS other_id, updated_at,
      CASE WHEN pending THEN 'outgoing' ELSE 'friends' END AS state FROM friends
    UNION ALL
    SELECT id, target_id, user_id, updated_at,
      CASE WHEN pending THEN 'incoming' ELSE 'friends' END FROM friends;

  CREATE SEQUENCE relation_versions;

  CREATE TABLE teams (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name text NOT NULL,
    tag text NOT NULL,
    description text NOT NULL DEFAULT '',
    founder_id uuid NOT NULL,
    home_map_id integer,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE UNIQUE INDEX tag_taken ON teams (lower(tag));
  CREATE INDEX teams_by_founder ON teams (founder_id);
  CREATE INDEX teams_by_home ON teams (home_map_id) WHERE home_map_id IS NOT NULL;

  CREATE TABLE team_members (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    team_id integer NOT NULL REFERENCES teams ON DELETE CASCADE,
    user_id uuid NOT NULL,
    invited boolean NOT NULL,
    updated_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (team_id, user_id)
  );
  CREATE INDEX team_members_by_user ON team_members (user_id);

  CREATE TABLE inboxes (user_id uuid PRIMARY KEY, last_id bigint NOT NULL, read_id bigint NOT NULL DEFAULT 0);
  CREATE TABLE inbox_messages (
    user_id uuid REFERENCES inboxes ON DELETE CASCADE,
    id bigint,
    type text NOT NULL,
    from_user_id uuid,
    data json NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (user_id, id)
  );
  CREATE INDEX inbox_messages_by_sender ON inbox_messages (from_user_id) WHERE from_user_id IS NOT NULL;
  CREATE INDEX inbox_messages_by_age ON inbox_messages (created_at);

  -- Unlogged, since the gateways fill it again within seconds of a crash.
  CREATE UNLOGGED TABLE connections (
    user_id uuid,
    gateway_id uuid,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (user_id, gateway_id)
  );
  `,
);
