import { migration } from '@playfield/database';

export const indexLists = migration(
  '2026-12-20T04:10Z',
  'IndexLists',
  `
  CREATE INDEX assets_by_tag ON assets (user_id, asset_tag, created_at, id) WHERE asset_tag IS NOT NULL;
  CREATE INDEX deleted_assets_by_owner ON assets (user_id, created_at, id) WHERE deleted_at IS NOT NULL;
  `,
);
