const GAP_MS = 100;

/** Picks the refusals to log, since a line for each would add to an overload. Metrics count all. */
export class RefusalSample {
  private lastAt = -Infinity;

  takes(now: number): boolean {
    if (now - this.lastAt <= GAP_MS) return false;
    this.lastAt = now;
    return true;
  }
}
