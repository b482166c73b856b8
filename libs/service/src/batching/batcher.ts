/** Gives one result for each item, in order. An error among them fails that item alone. */
export type BatchWork<Item, Result> = (items: [Item, ...Item[]]) => Promise<(Result | Error)[]>;

interface Waiting<Item, Result> {
  readonly item: Item;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

const MAX_BATCH = 100;

/**
 * Gathers the items that arrive while a batch is at work into the next one, so that the busier a
 * service is, the fewer queries each call costs. An item never joins a batch that has begun, so
 * its result is as fresh as if it had been asked for alone.
 */
export class Batcher<Item, Result> {
  private readonly lanes = new Map<unknown, Waiting<Item, Result>[]>();

  constructor(private readonly work: BatchWork<Item, Result>) {}

  /** Items of different lanes share no batch, and do not wait for each other. */
  add(item: Item, lane?: unknown): Promise<Result> {
    return new Promise((resolve, reject) => {
      const queue = this.lanes.get(lane) ?? [];
      if (!this.lanes.has(lane)) {
        this.lanes.set(lane, queue);
        setImmediate(() => void this.drain(lane, queue));
      }
      queue.push({ item, resolve, reject });
    });
  }

  private async drain(lane: unknown, queue: Waiting<Item, Result>[]): Promise<void> {
    while (queue.length > 0) {
      const batch = queue.splice(0, MAX_BATCH);
      try {
        const results = await this.work(batch.map(({ item }) => item) as [Item, ...Item[]]);
        batch.forEach(({ resolve, reject }, index) => {
          const result = results[index] as Result | Error;
          if (result instanceof Error) reject(result);
          else resolve(result);
        });
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    }
    this.lanes.delete(lane);
  }
}
