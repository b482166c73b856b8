import type { Origin } from '@playfield/contracts';

export interface Span {
  /** Makes whatever is given it in its origin a child of this span. */
  readonly traceparent: string;
  /** `outcome` is a status or an error's code. `failed` is for the platform's faults alone. */
  end(outcome: string, failed: boolean): void;
}

export type SpanKind = 'request' | 'call' | 'event';

/** Records one service's spans. This one records none, and stands in while tracing is off. */
export class Tracer {
  start?(kind: SpanKind, name: string, origin: Origin): Span;
}
