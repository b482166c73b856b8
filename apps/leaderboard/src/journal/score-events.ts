import type { Payload, scoresRecorded } from '@playfield/contracts';
import type { JournalRecord } from './records';

/** With the longest ids, and each of their characters escaped, an event stays under 1 MB. */
const SCORES_PER_RUN = 100;
const CHARACTERS_PER_MESSAGE = 130_000;
const CHARACTERS_PER_SCORE = 5;
const CHARACTERS_PER_RUN = 12;

export type Run = Payload<typeof scoresRecorded>['runs'][number];

/** The submitted scores of every window that changed, which for some windows is none. */
export function runsByWindow(records: JournalRecord[]): Map<string, Run[]> {
  const windows = new Map<string, Run[]>();
  for (const [time, changes] of records) {
    const at = new Date(time).toISOString();
    for (const change of changes) {
      let runs = windows.get(change.window);
      if (!runs) windows.set(change.window, (runs = []));
      if ('removed' in change || change.quiet) continue;
      const scores = change.submitted ?? change.scores;
      change.users.forEach((user, index) => append(runs, at, user, Number(scores[index])));
    }
  }
  return windows;
}

export function* inMessages(runs: Run[]): Generator<Run[]> {
  let start = 0;
  let characters = 0;
  for (const [index, { user_ids }] of runs.entries()) {
    characters += CHARACTERS_PER_RUN;
    for (const id of user_ids) characters += id.length + CHARACTERS_PER_SCORE;
    if (characters < CHARACTERS_PER_MESSAGE && index < runs.length - 1) continue;
    yield runs.slice(start, index + 1);
    start = index + 1;
    characters = 0;
  }
}

function append(runs: Run[], at: string, user: string, score: number): void {
  let run = runs.at(-1);
  if (run?.at !== at || run.scores.length === SCORES_PER_RUN) {
    runs.push((run = { at, user_ids: [], scores: [] }));
  }
  run.user_ids.push(user);
  run.scores.push(score);
}
