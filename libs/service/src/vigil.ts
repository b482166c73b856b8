import type { Clock } from './clock';

const LONGEST_GAP_MS = 10_000;

/**
 * Tells timed work how long it has run without a break. Others could not report while the
 * platform was down, so their silence counts against them only for as long as it was watched.
 */
export class Vigil {
  private since = 0;
  private last = 0;

  constructor(private readonly clock: Clock) {}

  /** Call it in every round that reached its store. Gives the seconds watched so far. */
  keep(): number {
    const now = this.clock.now().getTime();
    if (now - this.last > LONGEST_GAP_MS) this.since = now;
    this.last = now;
    return (now - this.since) / 1000;
  }
}
