import { migration } from '@playfield/database';

export const createAccounts = migration(
  '2026-12-18T01:00Z',
  'CreateAccounts',
  `
  CREATE TABLE users (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    number integer GENERATED ALWAYS AS IDENTITY UNIQUE,
    username varchar(255) NOT NULL,
    username_key text NOT NULL CONSTRAINT username_taken UNIQUE,
    email varchar(255),
    email_key text CONSTRAINT email_taken UNIQUE,
    password text NOT NULL,
    display_name text NOT NULL,
    login_at timestamptz,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );

  CREATE TABLE user_tokens (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    token text NOT NULL UNIQUE,
    type text NOT NULL,
    user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    previous_id bigint REFERENCES user_tokens ON DELETE SET NULL,
    used_at timestamptz,
    expires_at timestamptz,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX user_tokens_owner ON user_tokens (user_id);
  CREATE INDEX user_tokens_previous ON user_tokens (previous_id);
  CREATE INDEX user_tokens_expiry ON user_tokens (expires_at);

  CREATE TABLE signing_keys (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    public_key jsonb NOT NULL,
    sealed_private_key text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
  );

  CREATE TABLE api_keys (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    game_id integer NOT NULL,
    game_slug text NOT NULL,
    name text NOT NULL,
    key_hash text NOT NULL UNIQUE,
    sealed_hmac_secret text NOT NULL,
    scopes text[],
    created_by uuid NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX api_keys_game ON api_keys (game_id);

  CREATE TABLE privileges (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    privilege text NOT NULL UNIQUE
  );
  CREATE TABLE roles (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    role text NOT NULL UNIQUE,
    automatic boolean NOT NULL DEFAULT false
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

  INSERT INTO privileges (privilege) VALUES ('play'), ('publish'), ('host'), ('operate');
  INSERT INTO roles (role, automatic) VALUES ('user', true), ('developer', true), ('admin', false);
  INSERT INTO role_privileges
  SELECT roles.id, privileges.id FROM roles, privileges
  WHERE (role, privilege) IN
    (('user', 'play'), ('developer', 'publish'), ('developer', 'host'), ('admin', 'operate'));
  `,
);
