import { type Count, rateLimited } from '@playfield/service';

export const WINDOW_SECONDS = 60;
const WINDOW_MS = WINDOW_SECONDS * 1000;
/** Callers beyond these go uncounted for the rest of the minute, rather than fill the memory. */
const MAX_CALLERS = 500_000;
/** A caller this far below the limit is not worth a trip to Redis. */
const SETTLE_FROM_SHARE = 0.02;
const SETTLE_BATCH = 500;

type Caller = string | number;
export type AddShared = (caller: Caller, amount: number) => Promise<Count | undefined>;

interface Tally {
  /** What all replicas had counted when this one last asked, and what it has counted since. */
  total: number;
  unsettled: number;
  endsAt: number;
}

/** One limit, counted in memory for each caller and minute, and settled with other replicas. */
export class WindowCounts {
  private readonly tallies = new Map<Caller, Tally>();

  constructor(
    private readonly limit: number,
    private readonly whose: string,
    private readonly addShared: AddShared,
  ) {}

  /** Fails with `RATE_LIMITED` if the request is one too many. */
  count(caller: Caller, now: number): void {
    let tally = this.tallies.get(caller);
    if (!tally || tally.endsAt <= now) {
      tally = { total: 0, unsettled: 0, endsAt: now + WINDOW_MS };
      if (this.tallies.size < MAX_CALLERS) this.tallies.set(caller, tally);
    }
    if (tally.total >= this.limit) {
      const problem = `${this.whose} may send ${this.limit} requests a minute`;
      throw rateLimited(problem, tally.endsAt - now);
    }
    tally.total++;
    tally.unsettled++;
  }

  async settle(now: number): Promise<void> {
    const due: [Caller, Tally][] = [];
    for (const [caller, tally] of this.tallies) {
      if (tally.endsAt <= now) this.tallies.delete(caller);
      else if (tally.unsettled >= this.limit * SETTLE_FROM_SHARE) due.push([caller, tally]);
    }
    while (due.length > 0) {
      await Promise.all(due.splice(0, SETTLE_BATCH).map((entry) => this.settleOne(...entry, now)));
    }
  }

  /** If Redis is away, this replica's own count stands. */
  private async settleOne(caller: Caller, tally: Tally, now: number): Promise<void> {
    const amount = tally.unsettled;
    tally.unsettled = 0;
    const shared = await this.addShared(caller, amount);
    if (!shared) return;
    tally.total = Math.max(tally.total, shared.total + tally.unsettled);
    tally.endsAt = Math.min(tally.endsAt, now + shared.msLeft);
  }
}
