import { migration } from '@playfield/database';

export const addGameColumns = migration(
  '2026-12-19T01:00Z',
  'AddGameColumns',
  `
  ALTER TABLE contents
    ADD score_count bigint NOT NULL DEFAULT 0,
    ADD cross_origin_isolated boolean NOT NULL DEFAULT false,
    ADD revisions_before integer NOT NULL DEFAULT 0;
  `,
);
