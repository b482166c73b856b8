import { migration } from '@playfield/database';

export const addGameDeletions = migration(
  '2026-12-20T07:00Z',
  'AddGameDeletions',
  'ALTER TABLE journals ADD game_deleted_at timestamptz',
);
