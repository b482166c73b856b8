import { migration } from '@playfield/database';

export const indexLists = migration(
  '2026-12-20T04:10Z',
  'IndexLists',
  `
  CREATE INDEX variable_changes_by_key ON variable_changes (game_id, key, id);
  CREATE INDEX variable_changes_by_variable ON variable_changes (variable_id, id);
  `,
);
