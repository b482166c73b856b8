import type { Origin } from '@playfield/contracts';

/** An event as it is stored and sent. */
export interface Envelope {
  readonly id: string;
  readonly name: string;
  readonly payload: unknown;
  readonly occurred_at: string;
  readonly origin: Origin;
}
