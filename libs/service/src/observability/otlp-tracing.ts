import { type Context, ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BasicTracerProvider,
  BatchSpanProcessor,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
} from '@opentelemetry/sdk-trace-base';
import type { Tracer } from '@playfield/messaging';
import type { Tracing } from './tracing';

const KINDS = { request: SpanKind.SERVER, call: SpanKind.SERVER, event: SpanKind.CONSUMER };

/** Sends spans to an OpenTelemetry collector. A span's parent comes from its origin alone. */
export class OtlpTracing implements Tracing {
  private readonly processor: BatchSpanProcessor;

  constructor(
    endpoint: string,
    private readonly ratio: number,
  ) {
    const url = `${endpoint.replace(/(\/v1\/traces)?\/?$/, '')}/v1/traces`;
    this.processor = new BatchSpanProcessor(new OTLPTraceExporter({ url }));
  }

  of(service: string): Tracer {
    const tracer = new BasicTracerProvider({
      resource: resourceFromAttributes({
        'service.namespace': 'playfield',
        'service.name': service,
      }),
      sampler: new ParentBasedSampler({ root: new TraceIdRatioBasedSampler(this.ratio) }),
      spanProcessors: [this.processor],
    }).getTracer('playfield');

    return {
      start: (kind, name, { requestId, traceparent }) => {
        const options = { kind: KINDS[kind], attributes: { 'playfield.request_id': requestId } };
        const span = tracer.startSpan(name, options, contextOf(traceparent));
        const { traceId, spanId, traceFlags } = span.spanContext();
        return {
          traceparent: `00-${traceId}-${spanId}-0${traceFlags & 1}`,
          end: (outcome, failed) => {
            if (failed) span.setStatus({ code: SpanStatusCode.ERROR });
            span.setAttribute('playfield.outcome', outcome).end();
          },
        };
      },
    };
  }

  flush(): Promise<void> {
    return this.processor.forceFlush().catch(() => undefined);
  }
}

function contextOf(traceparent: string | undefined): Context {
  const [, traceId, spanId, flags] = traceparent?.split('-') ?? [];
  if (!traceId || !spanId || !flags) return ROOT_CONTEXT;
  const parent = { traceId, spanId, traceFlags: parseInt(flags, 16), isRemote: true };
  return trace.setSpanContext(ROOT_CONTEXT, parent);
}
