import { type Queryable, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import type { Definition } from '../definitions/definition';
import { type Match, playersOf } from './rule';

interface Row<State> {
  readonly rule_seq: number;
  readonly user_id: string;
  readonly state: State;
}

/** Moves players on, one match at a time. `step` gives the new state, or nothing to leave it. */
export async function advance<Body, State>(
  tx: EntityManager,
  matches: Match<Body>[],
  step: (match: Match<Body>, state: State | undefined) => State | undefined,
): Promise<void> {
  const found = await select<State>(
    tx,
    matches.map(({ rule }) => rule),
    playersOf(matches),
  );
  const states = new Map(found.map((row) => [`${row.rule_seq}:${row.user_id}`, row]));
  const changed = new Map<string, Row<State>>();
  for (const match of matches) {
    const [rule_seq, user_id] = [match.rule.seq, match.event.user_id];
    const key = `${rule_seq}:${user_id}`;
    const state = step(match, (changed.get(key) ?? states.get(key))?.state);
    if (state !== undefined) changed.set(key, { rule_seq, user_id, state });
  }
  if (changed.size === 0) return;
  await tx.query(
    `INSERT INTO progress SELECT * FROM jsonb_populate_recordset(NULL::progress, $1)
     ON CONFLICT (rule_seq, user_id) DO UPDATE SET state = excluded.state`,
    [JSON.stringify([...changed.values()])],
  );
}

/** One player's states, by their rules' `seq`. */
export async function progressOf<State>(
  db: Queryable,
  rules: Definition[],
  player: string,
): Promise<Map<number, State>> {
  const found = await select<State>(db, rules, [player]);
  return new Map(found.map(({ rule_seq, state }) => [rule_seq, state]));
}

function select<State>(
  db: Queryable,
  rules: Definition[],
  players: string[],
): Promise<Row<State>[]> {
  return rows(db, 'SELECT * FROM progress WHERE rule_seq = ANY ($1) AND user_id = ANY ($2)', [
    [...new Set(rules.map(({ seq }) => seq))],
    players,
  ]);
}
