/** Older ones are forgotten, so that a player's state stays small. */
const KEPT_RUNS = 16;

type Run = readonly [first: number, last: number];

/** A player's runs of windows. Several are kept, since a late event can join two of them. */
export interface Runs {
  readonly runs: readonly Run[];
  readonly longest: number;
  /** Windows up to this one are forgotten, and cannot be counted any more. */
  readonly floor: number | null;
}

export const NO_RUNS: Runs = { runs: [], longest: 0, floor: null };

export interface Growth {
  readonly state: Runs;
  /** The longer of the runs that the window touched, and the run that it is now part of. */
  readonly from: number;
  readonly to: number;
}

/** Gives nothing if the window has been counted, or may have been. */
export function addWindow({ runs, longest, floor }: Runs, window: number): Growth | undefined {
  if (window <= (floor ?? -Infinity)) return undefined;
  if (runs.some(([first, last]) => first <= window && window <= last)) return undefined;

  const before = runs.find(([, last]) => last === window - 1);
  const after = runs.find(([first]) => first === window + 1);
  const joined: Run = [before?.[0] ?? window, after?.[1] ?? window];
  const all = [...runs.filter((run) => run !== before && run !== after), joined].sort(
    ([a], [b]) => a - b,
  );
  const forgotten = all.at(-KEPT_RUNS - 1);
  const to = lengthOf(joined);
  return {
    // The window after a forgotten run goes too, or it would start that run anew.
    state: {
      runs: all.slice(-KEPT_RUNS),
      longest: Math.max(longest, to),
      floor: forgotten ? forgotten[1] + 1 : floor,
    },
    from: Math.max(lengthOf(before), lengthOf(after)),
    to,
  };
}

/** A run lives until the window after its last has passed. */
export function currentRun(
  { runs }: Runs,
  window: number,
): { current: number; done_this_window: boolean } {
  const run = runs.find(([first, last]) => first <= window && window <= last + 1);
  return { current: lengthOf(run), done_this_window: run !== undefined && window <= run[1] };
}

function lengthOf(run: Run | undefined): number {
  return run ? run[1] - run[0] + 1 : 0;
}
