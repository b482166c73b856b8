/** An entry as a write left it. Deadlines and metadata are as in the script's calls. */
export type Put = [
  window: string,
  user: string,
  score: string,
  sequence: number,
  deadline: number,
  metadata: string,
  /** The score as it was submitted, unless it was imported. */
  submitted: string | false,
];

export type Removal = [window: string, user: string];

/** What one run of the script changed. */
export type JournalRecord = [at: number, changes: (Put | Removal)[]];
