import { rateLimited } from '@playfield/service';

const RETRY_MS = 10_000;

export interface FairQueueOptions {
  /** How many jobs run at once. */
  readonly lanes: number;
  readonly maxWaitingPerClient: number;
  readonly maxWaitMs: number;
}

type Waiter = () => void;

/** Runs a few jobs at a time, with clients taking turns: a flood delays mostly its own sender. */
export class FairQueue {
  /** In the order of their turns. */
  private readonly clients = new Map<string, Set<Waiter>>();
  private running = 0;

  constructor(private readonly options: FairQueueOptions) {}

  async run<Result>(client: string, job: () => Promise<Result>): Promise<Result> {
    if (this.running < this.options.lanes) this.running++;
    else await this.turn(client);
    try {
      return await job();
    } finally {
      this.passLaneOn();
    }
  }

  private turn(client: string): Promise<void> {
    const waiters = this.clients.get(client) ?? new Set();
    if (waiters.size >= this.options.maxWaitingPerClient) throw busy();
    this.clients.set(client, waiters);
    return new Promise((resolve, reject) => {
      const waiter = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        waiters.delete(waiter);
        if (waiters.size === 0) this.clients.delete(client);
        reject(busy());
      }, this.options.maxWaitMs);
      waiters.add(waiter);
    });
  }

  private passLaneOn(): void {
    for (const [client, waiters] of this.clients) {
      for (const waiter of waiters) {
        waiters.delete(waiter);
        this.clients.delete(client);
        if (waiters.size > 0) this.clients.set(client, waiters);
        return waiter();
      }
    }
    this.running--;
  }
}

function busy(): Error {
  return rateLimited('Too many passwords are waiting to be checked', RETRY_MS);
}
