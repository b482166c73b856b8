import { migration } from '@playfield/database';

export const createAccess = migration(
  '2026-12-18T02:00Z',
  'CreateAccess',
  `
  CREATE TABLE privileges (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    privilege text NOT NULL UNIQUE,
    automatic boolean NOT NULL DEFAULT false,
    built_in boolean NOT NULL DEFAULT false,
    created_by uuid REFERENCES users ON DELETE SET NULL,
    updated_by uuid REFERENCES users ON DELETE SET NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE TABLE roles (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    role text NOT NULL UNIQUE,
    parent_id integer CONSTRAINT role_has_children REFERENCES roles,
    automatic boolean NOT NULL DEFAULT false,
    built_in boolean NOT NULL DEFAULT false,
    created_by uuid REFERENCES users ON DELETE SET NULL,
    updated_by uuid REFERENCES users ON DELETE SET NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE TABLE role_privileges (
    role_id integer REFERENCES roles ON DELETE CASCADE,
    privilege_id integer REFERENCES privileges ON DELETE CASCADE,
    PRIMARY KEY (role_id, privilege_id)
  );
  CREATE TABLE user_roles (
    user_id uuid REFERENCES users ON DELETE CASCADE,
    role_id integer REFERENCES roles ON DELETE CASCADE,
    PRIMARY KEY (user_id, role_id)
  );
  CREATE INDEX user_roles_role ON user_roles (role_id);
  CREATE TABLE user_privileges (
    user_id uuid REFERENCES users ON DELETE CASCADE,
    privilege_id integer REFERENCES privileges ON DELETE CASCADE,
    PRIMARY KEY (user_id, privilege_id)
  );

  -- Each role with itself and with each of its ancestors.
  CREATE RECURSIVE VIEW role_lineage (role_id, ancestor_id) AS
    SELECT id, id FROM roles
    UNION
    SELECT role_id, parent_id FROM role_lineage JOIN roles ON id = ancestor_id
    WHERE parent_id IS NOT NULL;

  -- All that each role gives. The admin role gives every privilege, later ones too.
  CREATE VIEW role_grants (role_id, privilege) AS
    SELECT role_lineage.role_id, privilege
    FROM role_lineage JOIN role_privileges ON role_privileges.role_id = ancestor_id
      JOIN privileges ON id = privilege_id
    UNION
    SELECT roles.id, privilege FROM roles, privileges WHERE role = 'admin';

  CREATE VIEW user_grants (user_id, privilege) AS
    SELECT user_id, privilege FROM user_roles JOIN role_grants USING (role_id)
    UNION ALL
    SELECT user_id, privilege FROM user_privileges JOIN privileges ON id = privilege_id;

  INSERT INTO privileges (privilege, built_in)
  SELECT unnest(ARRAY['web', 'play', 'comment', 'trade', 'publish', 'host', 'moderate', 'ban',
                      'invite', 'manage_users', 'economy', 'grant', 'audit', 'operate']), true;
  INSERT INTO roles (role, automatic, built_in) VALUES
    ('user', true, true), ('developer', true, true), ('moderator', false, true), ('admin', false, true);
  UPDATE roles SET parent_id = parent.id FROM roles parent
  WHERE (roles.role, parent.role) IN
    (('developer', 'user'), ('moderator', 'developer'), ('admin', 'moderator'));
  INSERT INTO role_privileges
  SELECT roles.id, privileges.id FROM roles, privileges
  WHERE (role, privilege) IN (('user', 'web'), ('user', 'play'), ('user', 'comment'),
    ('user', 'trade'), ('developer', 'publish'), ('developer', 'host'), ('moderator', 'moderate'),
    ('moderator', 'ban'), ('moderator', 'invite'));

  CREATE TABLE bans (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    reason text NOT NULL,
    -- The address with its netmask.
    ip cidr,
    user_id uuid REFERENCES users ON DELETE CASCADE,
    admin_id uuid REFERENCES users ON DELETE SET NULL,
    privilege_ban boolean NOT NULL DEFAULT false,
    expires_at timestamptz,
    ended_at timestamptz,
    created_at timestamptz NOT NULL DEFAULT now(),
    CONSTRAINT bans_someone CHECK (user_id IS NOT NULL OR ip IS NOT NULL)
  );
  CREATE INDEX bans_user ON bans (user_id);
  CREATE INDEX bans_admin ON bans (admin_id);
  CREATE INDEX bans_range ON bans USING gist (ip inet_ops) WHERE ended_at IS NULL;
  CREATE INDEX bans_expiry ON bans (expires_at) WHERE ended_at IS NULL;
  CREATE TABLE ban_privileges (
    ban_id integer REFERENCES bans ON DELETE CASCADE,
    privilege_id integer REFERENCES privileges ON DELETE CASCADE,
    PRIMARY KEY (ban_id, privilege_id)
  );
  CREATE VIEW ban_details AS
    SELECT *, CASE WHEN privilege_ban THEN ARRAY(
      SELECT privilege FROM ban_privileges JOIN privileges ON privileges.id = privilege_id
      WHERE ban_id = bans.id ORDER BY privilege
    ) END AS privileges
    FROM bans;

  CREATE TABLE invites (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    code_hash text NOT NULL UNIQUE,
    sealed_code text NOT NULL,
    role_id integer NOT NULL REFERENCES roles ON DELETE CASCADE,
    max_uses integer NOT NULL,
    uses integer NOT NULL DEFAULT 0 CHECK (uses <= max_uses),
    expires_at timestamptz,
    created_by uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX invites_creator ON invites (created_by);

  CREATE TABLE access_changes (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    change jsonb NOT NULL,
    user_id uuid REFERENCES users ON DELETE CASCADE,
    ban_id integer UNIQUE REFERENCES bans ON DELETE CASCADE,
    written_by xid8 NOT NULL DEFAULT pg_current_xact_id(),
    matters_until timestamptz NOT NULL
  );
  CREATE INDEX access_changes_writer ON access_changes (written_by);
  CREATE INDEX access_changes_user ON access_changes (user_id) WHERE user_id IS NOT NULL;

  CREATE TABLE audit_log (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at timestamptz NOT NULL,
    service text NOT NULL,
    action text NOT NULL,
    actor_kind text NOT NULL,
    actor_id text,
    target_type text NOT NULL,
    target_id text NOT NULL,
    details jsonb NOT NULL,
    ip text,
    request_id text NOT NULL
  );
  CREATE INDEX audit_log_actor ON audit_log (actor_id, id);
  CREATE INDEX audit_log_target ON audit_log (target_id, id);
  CREATE INDEX audit_log_action ON audit_log (action, id);
  CREATE INDEX audit_log_age ON audit_log (at);
  `,
);
