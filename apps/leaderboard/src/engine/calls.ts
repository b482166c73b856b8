import type { ScoreOperator, SortOrder } from '@playfield/contracts';

// What the script in calls.lua.ts takes and gives. Scores are text, metadata is JSON text with ''
// for none, and a deadline is in Unix milliseconds with 0 for none. Lua has one empty table for
// lists and objects alike, so every list of players has at least one.

export interface Write {
  readonly kind: 'write';
  readonly operator: ScoreOperator;
  readonly users: readonly string[];
  readonly scores: readonly string[];
  /** An entry that is given no metadata, or no deadline, keeps what it has. */
  readonly metadata?: readonly string[];
  readonly deadlines?: readonly number[];
  readonly previous?: boolean;
  /** For one entry: it is left alone, in any window, if this is the last receipt that it came with. */
  readonly receipt?: string;
  /** Publish no score events. */
  readonly quiet?: true;
}

export interface Remove {
  readonly kind: 'remove';
  readonly users: readonly string[];
}

export interface LookUp {
  readonly kind: 'lookUp';
  readonly users: readonly string[];
  readonly order?: SortOrder;
  readonly withMetadata?: true;
  readonly withDeadlines?: true;
  readonly withTotal?: true;
}

export interface Slice {
  readonly kind: 'slice';
  readonly size: number;
  readonly order?: SortOrder;
  readonly percent?: number;
  readonly offset?: number;
  readonly user?: string;
  readonly score?: string;
  readonly above?: number;
  /** Without the player or score, give the last slice rather than the first. */
  readonly orLast?: true;
  readonly withMetadata?: true;
}

export type Call = Write | Remove | LookUp | Slice;

interface Answers {
  /** The `score` is left out for `set`. Any other operator writes one entry at a time. */
  write: { ranks: number[]; score?: string; previous?: number[] };
  remove: true;
  lookUp: {
    ranks: number[];
    scores: string[];
    metadata?: string[];
    deadlines?: number[];
    total?: number;
  };
  slice: {
    total: number;
    found: boolean;
    /** Only around a player or score. */
    offset?: number;
    /** Member, score, member, score. */
    pairs?: string[];
    details?: (string | false)[];
  };
}

export type Answer<C extends Call = Call> = Answers[C['kind']];

/** Why a call did nothing: a window is not loaded, is shedding expired scores, or a sum is too big. */
export type Refusal = 'cold' | 'busy' | 'overflow';
