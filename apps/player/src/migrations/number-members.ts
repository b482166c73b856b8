import { migration } from '@playfield/database';

export const numberMembers = migration(
  '2026-12-20T00:40Z',
  'NumberMembers',
  `
  ALTER TABLE game_members
    ADD id bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    -- False for one whom the game has connected, and who has never joined it.
    ADD played boolean NOT NULL DEFAULT true;
  CREATE INDEX members_of_games ON game_members (game_id, id);
  `,
);
