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
    phone varchar(255),
    country varchar(2),
    language varchar(2) NOT NULL DEFAULT 'en',
    password text,
    device_secret text UNIQUE,
    display_name text NOT NULL,
    verified boolean NOT NULL DEFAULT false,
    activated boolean NOT NULL DEFAULT true,
    deactivated_by_staff boolean NOT NULL DEFAULT false,
    scores_hidden boolean NOT NULL DEFAULT false,
    scores_version integer NOT NULL DEFAULT 0,
    login_at timestamptz NOT NULL DEFAULT now(),
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    CONSTRAINT can_sign_in CHECK (password IS NOT NULL OR device_secret IS NOT NULL)
  );

  CREATE TABLE sign_ins (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    method text NOT NULL,
    device text,
    ip text,
    created_at timestamptz NOT NULL,
    refreshed_at timestamptz NOT NULL,
    expires_at timestamptz NOT NULL,
    -- When the last of its JWTs expires, which is how long its end must be remembered.
    jwts_expire_at timestamptz NOT NULL
  );
  CREATE INDEX sign_ins_owner ON sign_ins (user_id, id);
  CREATE INDEX sign_ins_expiry ON sign_ins (expires_at);

  CREATE TABLE user_tokens (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    -- A hash. A TOTP secret must be read back, and is encrypted instead.
    token text NOT NULL UNIQUE,
    -- What a challenge asks to have signed, or the time step of the last TOTP code.
    nonce text,
    type text NOT NULL CHECK (type IN ('generic', 'activation', 'deactivation', 'password',
      'login', 'gdpr', 'totp', 'public_key', 'recovery', 'refresh')),
    user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    sign_in_id bigint REFERENCES sign_ins ON DELETE CASCADE,
    previous_id bigint UNIQUE REFERENCES user_tokens ON DELETE SET NULL,
    detail jsonb,
    used_at timestamptz,
    expires_at timestamptz,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX user_tokens_owner ON user_tokens (user_id, type);
  CREATE INDEX user_tokens_series ON user_tokens (sign_in_id);
  CREATE INDEX user_tokens_expiry ON user_tokens (expires_at);

  CREATE TABLE signing_keys (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    public_key jsonb NOT NULL,
    sealed_private_key text NOT NULL,
    signs_from timestamptz NOT NULL
  );

  CREATE TABLE api_keys (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    game_id integer NOT NULL,
    game_slug text NOT NULL,
    name text NOT NULL,
    prefix text NOT NULL,
    key_hash text NOT NULL UNIQUE,
    sealed_hmac_secret text NOT NULL,
    scopes text[],
    created_by uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    created_at timestamptz NOT NULL DEFAULT now(),
    last_used_at timestamptz,
    revoked_at timestamptz
  );
  CREATE INDEX api_keys_game ON api_keys (game_slug, id);
  CREATE INDEX api_keys_creator ON api_keys (created_by);

  CREATE TABLE mail_outbox (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    sealed_mail text NOT NULL,
    attempts integer NOT NULL DEFAULT 0,
    due_at timestamptz NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX mail_outbox_due ON mail_outbox (due_at);
  CREATE INDEX mail_outbox_owner ON mail_outbox (user_id);

  CREATE TABLE erasures (
    user_id uuid PRIMARY KEY,
    due_at timestamptz NOT NULL,
    stream_mark bigint,
    swept boolean NOT NULL DEFAULT false
  );
  `,
);
