import { migration } from '@playfield/database';

export const indexLists = migration(
  '2026-12-20T04:10Z',
  'IndexLists',
  `
  CREATE INDEX users_by_name_part ON users USING gin (trigrams(username_key)) WITH (gin_pending_list_limit = 128);
  CREATE INDEX users_by_email_part ON users USING gin (trigrams(email_key)) WITH (gin_pending_list_limit = 128);
  CREATE INDEX bans_in_force ON bans (id) WHERE ended_at IS NULL;
  CREATE INDEX audit_log_service ON audit_log (service, id);
  CREATE INDEX audit_log_target_type ON audit_log (target_type, id);
  CREATE INDEX undelivered ON webhook_deliveries (state, id) WHERE state <> 'delivered';
  `,
);
