import type { Operation } from '@playfield/contracts';

const ALWAYS_ADMITTED = 100;
const MOST_ADMITTED = 20_000;
/** Until this many calls have followed a pause, they are a burst and not yet an overload. */
const BURST = 500;
/** Beyond this share of its deadline, a call has spent its time in a queue. */
const QUEUED_SHARE = 0.25;

/**
 * Sheds the calls of an operation that is falling behind. Refusing them at once keeps its queue
 * short, so that those who are let in get their answer in time. A burst is let in whole, as when a
 * crowd presses Play at once: only a late answer lowers the limit.
 */
export class Admission {
  private underWay = 0;
  private finished = 0;
  private sincePause = 0;
  private limit = MOST_ADMITTED;
  private readonly lateMs: number;

  constructor({ deadlineMs }: Pick<Operation, 'deadlineMs'>) {
    this.lateMs = deadlineMs * QUEUED_SHARE;
  }

  get isFull(): boolean {
    return this.underWay >= this.limit && this.sincePause >= BURST;
  }

  /** Gives the call's turn, which `leave` takes. */
  enter(): number {
    this.sincePause = this.underWay++ === 0 ? 1 : this.sincePause + 1;
    return this.finished;
  }

  leave(turn: number, tookMs: number): void {
    this.underWay--;
    this.finished++;
    // As many may wait as would be answered in time, at the rate that this call saw.
    const inTime = ((this.finished - turn) * this.lateMs) / tookMs;
    const limit = tookMs > this.lateMs ? Math.max(inTime, ALWAYS_ADMITTED) : this.limit + 1;
    this.limit = this.underWay === 0 ? MOST_ADMITTED : Math.min(limit, MOST_ADMITTED);
  }
}
