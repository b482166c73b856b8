import { migration } from '@playfield/database';

export const addDefaultGroups = migration(
  '2026-12-20T00:40Z',
  'AddDefaultGroups',
  `
  ALTER TABLE groups ADD is_default boolean NOT NULL DEFAULT false;
  CREATE UNIQUE INDEX one_default_group ON groups (board_id) WHERE is_default;
  `,
);
