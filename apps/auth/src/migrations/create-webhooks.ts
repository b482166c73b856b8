import { migration } from '@playfield/database';

export const createWebhooks = migration(
  '2026-12-20T00:00Z',
  'CreateWebhooks',
  `
  CREATE TABLE webhook_subscriptions (
    webhook text,
    event text,
    since timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (webhook, event)
  );

  CREATE TABLE webhook_deliveries (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    webhook text NOT NULL,
    event text NOT NULL,
    event_id uuid NOT NULL,
    state text NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'delivered', 'failed')),
    -- It may name users, so it is kept only until it has arrived.
    body text CHECK ((body IS NULL) = (state = 'delivered')),
    attempts jsonb NOT NULL DEFAULT '[]',
    next_attempt_at timestamptz CHECK ((next_attempt_at IS NOT NULL) = (state = 'waiting')),
    created_at timestamptz NOT NULL
  );
  CREATE INDEX due_deliveries ON webhook_deliveries (webhook, next_attempt_at) WHERE state = 'waiting';
  CREATE INDEX deliveries_age ON webhook_deliveries (created_at);
  `,
);
