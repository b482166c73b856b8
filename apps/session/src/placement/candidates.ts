import type { GameSettings, ServerType } from '@playfield/contracts';
import { preparedRows, type Queryable } from '@playfield/database';
import type { Candidate, Wish } from './choose-server';

export interface OpenServer extends Candidate {
  readonly type: ServerType;
  readonly host: string;
  readonly port: number;
  /** Which of the given users hold a seat on it. */
  readonly holders: string[];
}

const OPEN = `game_id = $1 AND joinable AND alive_until > $3
  AND (trusted OR $4) AND (type = 'host' OR NOT $5)`;

/** Reads the head of an index that holds only servers with room, the fullest first. */
function fullest(where: string): string {
  return `(
    SELECT id FROM server_seats
    WHERE ${OPEN} AND ${where} AND taken < max_players
      AND taken <= $2 - wish.size AND taken + wish.size <= max_players
    ORDER BY taken DESC, id LIMIT $6
  )`;
}

const CANDIDATES = `
  WITH held AS (
    SELECT user_id, server_id FROM sessions WHERE user_id = ANY ($10) AND ended_at IS NULL
  )
  SELECT id, type, host, port, country, taken, least(max_players, $2) AS seats,
    ARRAY(SELECT user_id FROM held WHERE server_id = s.id) AS holders
  FROM unnest(ARRAY(
    SELECT best.id
    FROM (SELECT DISTINCT * FROM unnest($7::integer[], $8::text[]) AS w (size, country)) wish,
      LATERAL (${fullest('wish.country IS NULL')} UNION ALL ${fullest('country = wish.country')}) best
    UNION SELECT unnest($9::integer[])
    UNION SELECT server_id FROM held
  )) AS wanted (server_id),
    LATERAL (SELECT * FROM server_seats WHERE id = wanted.server_id OFFSET 0) s
  WHERE ${OPEN}`;

/**
 * Finds the few servers that can be the answer to these wishes, however many the game has. Each
 * wish uses up one server at most, so as many of the best as there are wishes are enough.
 */
export function findCandidates(
  db: Queryable,
  game: GameSettings,
  wishes: readonly Omit<Wish, 'leaving'>[],
  userIds: readonly string[],
  now: Date,
): Promise<OpenServer[]> {
  const free = wishes.filter(({ serverId }) => serverId === undefined);
  const searches = [...free, ...free.map(({ size }) => ({ size, country: null }))];
  return preparedRows(db, CANDIDATES, [
    game.id,
    game.max_players,
    now,
    game.open_hosting,
    game.hosted,
    wishes.length,
    searches.map(({ size }) => size),
    searches.map(({ country }) => country),
    wishes.flatMap(({ serverId }) => serverId ?? []),
    userIds,
  ]);
}
