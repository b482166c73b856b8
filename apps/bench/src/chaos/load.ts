import { setTimeout as sleep } from 'node:timers/promises';
import type { Activity } from './activity';

const THINK_MS = 150;

/** Keeps every activity going, each one step at a time. */
export class Load {
  readonly steps = new Map<string, number>();
  readonly errors: string[] = [];
  /** When each activity began the last step that it finished. */
  private readonly lastBegan = new Map<string, number>();
  private stopping = false;
  private readonly running: Promise<unknown>;

  constructor(private readonly activities: ReadonlyMap<string, Activity>) {
    this.running = Promise.all(
      [...activities].map(([name, activity]) => this.repeat(name, activity)),
    );
  }

  /** The activities that have not got through a whole step since then. */
  stalledSince(time: number): string[] {
    return [...this.activities.keys()].filter((name) => (this.lastBegan.get(name) ?? 0) < time);
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await this.running;
  }

  private async repeat(name: string, activity: Activity): Promise<void> {
    for (let turn = 0; !this.stopping; turn++) {
      const began = Date.now();
      try {
        await activity.step(turn);
        this.lastBegan.set(name, began);
        this.steps.set(name, (this.steps.get(name) ?? 0) + 1);
      } catch (error) {
        this.errors.push(`${name} was refused: ${(error as Error).message}`);
      }
      await sleep(THINK_MS);
    }
  }
}
