import { migration } from '@playfield/database';

export const createGames = migration(
  '2026-12-18T01:00Z',
  'CreateGames',
  `
  CREATE TABLE games (
    id integer PRIMARY KEY,
    max_players integer NOT NULL CHECK (max_players BETWEEN 1 AND 1024)
  );
  `,
);
