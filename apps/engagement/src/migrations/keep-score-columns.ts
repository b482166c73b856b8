import { migration } from '@playfield/database';

export const keepScoreColumns = migration(
  '2026-12-20T04:15Z',
  'KeepScoreColumns',
  `
  -- Scores stay in the columns that they arrive in, which are a third of the size of a list of
  -- events. So they need no compression, which would cost Postgres more than storing them.
  ALTER TABLE game_event_batches ADD scores text;
  ALTER TABLE game_event_batches ALTER scores SET STORAGE EXTERNAL;

  -- A batch's events as [player, time, attributes, id], in whichever form it holds them.
  CREATE FUNCTION events_in(events text, scores text) RETURNS TABLE (event json, place bigint)
  LANGUAGE sql STABLE AS $$
    SELECT * FROM json_array_elements(events::json) WITH ORDINALITY
    UNION ALL
    SELECT json_build_array(user_id, at, json_build_object('board', board, 'score', score)),
           row_number() OVER (ORDER BY run, entry)
    FROM json_to_record(scores::json) AS batch (board text, runs json),
         ROWS FROM (json_to_recordset(runs) AS (at text, user_ids json, scores json))
           WITH ORDINALITY AS r (at, user_ids, numbers, run),
         ROWS FROM (json_array_elements(user_ids), json_array_elements(numbers))
           WITH ORDINALITY AS e (user_id, score, entry)
  $$;
  `,
);
