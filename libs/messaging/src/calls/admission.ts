import type { Operation } from '@playfield/contracts';

/** So many calls of one operation may always be under way, as when a crowd presses Play at once. */
const ALWAYS_ADMITTED = 400;
const MOST_ADMITTED = 20_000;
/** Beyond this share of its deadline, a call has spent its time in a queue. */
const QUEUED_SHARE = 0.2;

/**
 * Sheds the calls of an operation that is falling behind. Refusing them at once keeps its queue
 * short, so that those who are let in get their answer in time.
 */
export class Admission {
  private underWay = 0;
  private behind = false;

  constructor(private readonly operation: Pick<Operation, 'deadlineMs'>) {}

  get isFull(): boolean {
    return this.underWay >= (this.behind ? ALWAYS_ADMITTED : MOST_ADMITTED);
  }

  enter(): void {
    this.underWay++;
  }

  leave(tookMs: number): void {
    this.underWay--;
    this.behind = tookMs > this.operation.deadlineMs * QUEUED_SHARE;
  }
}
