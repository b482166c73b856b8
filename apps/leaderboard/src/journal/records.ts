/** What an entry has besides its score. Deadlines and metadata are as in the script's calls. */
export type Details = [reachedAt: number, deadline: number, metadata: string];

/** Stands for the details of a write that left its entry as it was, as a worse score does. */
export const UNCHANGED = 0;

/** Records that earlier versions left have their scores as text. */
export type Score = number | string;

/** Writes to one window, in their order, as columns. */
export interface Writes {
  readonly window: string;
  readonly users: string[];
  /** As the writes left them. */
  readonly scores: Score[];
  /** Where they may differ from those. */
  readonly submitted?: Score[];
  /** Writes without `details` count as reached at this sequence number and those after it. */
  readonly first: number;
  /** Left out if each score was reached by its write, and has no deadline or metadata. */
  readonly details?: (Details | typeof UNCHANGED)[];
  /** They were imported, and publish no events. */
  readonly quiet?: true;
}

export interface Removal {
  readonly window: string;
  readonly removed: string;
}

/** What one run of the script changed. */
export type JournalRecord = [at: number, changes: (Writes | Removal)[]];
