import { migration } from '@playfield/database';

export const indexLists = migration(
  '2026-12-20T04:10Z',
  'IndexLists',
  `
  CREATE INDEX games_by_name ON contents (name_key, id) WHERE type = 'game';
  CREATE INDEX games_by_scores ON contents (score_count, id) WHERE type = 'game';
  CREATE INDEX builds ON revision_assets (revision_id) WHERE type = 'build';
  CREATE INDEX statuses_by_author ON contents (user_id, id) WHERE type = 'status';
  CREATE INDEX forwarded_reviews ON review_queue (id) WHERE forwarded;

  CREATE INDEX games_by_name_part ON contents
    USING gin (trigrams(slug), trigrams(lower(name)), trigrams(name_key))
    WITH (gin_pending_list_limit = 128) WHERE type = 'game';
  -- The hub's two usual orders, as its queries spell them.
  CREATE INDEX works_by_creation ON contents (created_at DESC NULLS LAST, id) WHERE type NOT IN ('comment', 'status');
  CREATE INDEX works_by_lower_name ON contents (lower(name), id) WHERE type NOT IN ('comment', 'status');

  CREATE INDEX archive_by_name_part ON archive_entries USING gin (trigrams(sort_name)) WITH (gin_pending_list_limit = 128);
  CREATE INDEX tree_by_name_part ON tree_nodes USING gin (trigrams(sort_name)) WITH (gin_pending_list_limit = 128);
  `,
);
