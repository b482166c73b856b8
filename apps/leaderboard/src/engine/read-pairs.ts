import type { Answer, Slice } from './calls';
import type { LiveWindow } from './live-window';
import { TIE_PREFIX_LENGTH } from './window.lua';

interface Columns {
  readonly users: string[];
  readonly scores: number[];
  /** JSON text, with '' for none. It is empty unless metadata was asked for. */
  readonly metadata: string[];
}

/** Turns a slice as Redis stores it into players, scores and metadata. */
export function readPairs(
  { board }: LiveWindow,
  { pairs = [], details = [] }: Answer<Slice>,
): Columns {
  const prefix = board.ties === 'earlier' ? TIE_PREFIX_LENGTH : 0;
  const users = [];
  const scores = [];
  for (let at = 0; at < pairs.length; at += 2) {
    users.push((pairs[at] ?? '').slice(prefix));
    scores.push(Number(pairs[at + 1]));
  }
  return { users, scores, metadata: details.map((text) => (text ? text.slice(prefix) : '')) };
}
