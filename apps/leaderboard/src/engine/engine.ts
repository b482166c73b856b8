import { Injectable } from '@nestjs/common';
import { DomainError, MAX_SCORE } from '@playfield/contracts';
import { CallBatcher } from './call-batcher';
import type { Answer, Call } from './calls';
import type { LiveWindow } from './live-window';
import { WindowLoader } from './window-loader';

/** Under the deadline of a call, so that a write which is given up on has not been made. */
const PATIENCE_MS = 4_000;

/** Thrown through an attempt whose windows cannot be served as they are. */
class NotReady extends Error {
  constructor(readonly toLoad: readonly LiveWindow[]) {
    super('A window is not ready.');
  }
}

/** Runs calls on open windows, first loading from Postgres whatever Redis lacks. */
@Injectable()
export class Engine {
  constructor(
    private readonly batcher: CallBatcher,
    private readonly loader: WindowLoader,
  ) {}

  /**
   * Repeats an attempt until its windows are ready. The attempt finds its boards and checks access
   * itself, since a window is also refused when its board's rules have changed.
   */
  async serve<Result>(
    attempt: () => Promise<Result>,
    patienceMs: number = PATIENCE_MS,
  ): Promise<Result> {
    const giveUpAt = performance.now() + patienceMs;
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof NotReady)) throw error;
        await before(giveUpAt, this.loader.prepare(error.toLoad));
      }
    }
  }

  /** Use it within `serve`. The windows are one game's. The call is made on all of them, or none. */
  async call<C extends Call>(windows: readonly LiveWindow[], call: C): Promise<Answer<C>> {
    const outcome = await this.batcher.send(windows[0]?.board.game_id ?? 0, windows, call);
    if (typeof outcome !== 'string') return outcome as Answer<C>;
    if (outcome !== 'overflow') throw new NotReady(outcome === 'cold' ? windows : []);
    throw new DomainError(
      'INVALID_INPUT',
      `The sum would be beyond ±${MAX_SCORE}, where scores stop being exact.`,
    );
  }
}

async function before(giveUpAt: number, work: Promise<void>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, Math.max(0, giveUpAt - performance.now()) + 5);
  });
  await Promise.race([work, timeUp]).finally(() => clearTimeout(timer));
  if (performance.now() >= giveUpAt) {
    throw new DomainError('UNAVAILABLE', 'The board is being rebuilt. Try again shortly.');
  }
}
