/** One round of background work. It returns true if more is waiting, to be run again at once. */
export type Round = () => Promise<boolean | void>;

/** Repeats background work, one round at a time, until it is stopped. A failure does not end it. */
export class Loop {
  private stopped = false;
  private woken = false;
  private endPause?: () => void;
  private finished?: Promise<void>;

  constructor(
    private readonly pauseMs: number,
    private readonly round: Round,
    private readonly onError: (error: unknown) => void,
  ) {}

  start(afterMs: number = 0): this {
    this.finished = this.run(afterMs);
    return this;
  }

  /** Runs the next round now, or as soon as the current one ends. */
  wake(): void {
    this.woken = true;
    this.endPause?.();
  }

  /** Waits for the current round. */
  async stop(): Promise<void> {
    this.stopped = true;
    this.wake();
    await this.finished;
  }

  private async run(afterMs: number): Promise<void> {
    if (afterMs > 0) await this.pause(afterMs);
    while (!this.stopped) {
      this.woken = false;
      const more = await this.round().catch(this.onError);
      if (!more && !this.woken) await this.pause(this.pauseMs);
    }
  }

  private pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
