import { migration } from '@playfield/database';

export const indexLists = migration(
  '2026-12-20T07:00Z',
  'IndexLists',
  `
  CREATE INDEX servers_map ON servers (map_id, id);
  CREATE INDEX servers_gamemode ON servers (gamemode_id, id);
  `,
);
