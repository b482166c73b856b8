import { Tracer } from '@playfield/messaging';
import type { Settings } from '../settings/settings';

/** A process's traces. */
export interface Tracing {
  of(service: string): Tracer;
  /** Sends the spans that wait. */
  flush(): Promise<void>;
}

/** OpenTelemetry is not even loaded unless there is a collector. */
export async function openTracing({ otlpEndpoint, tracePercent }: Settings): Promise<Tracing> {
  if (!otlpEndpoint) return { of: () => new Tracer(), flush: () => Promise.resolve() };
  const { OtlpTracing } = await import('./otlp-tracing');
  return new OtlpTracing(otlpEndpoint, tracePercent / 100);
}
