import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

const DURATION_BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5];

type Reader = () => number | Promise<number>;

/** A process's Prometheus metrics. Services that share a process share a metric by its name. */
export class Metrics {
  readonly registry = new Registry();
  private readonly readers = new Map<string, Map<string, Reader>>();

  constructor() {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
  }

  durations<Label extends string>(
    name: string,
    help: string,
    labelNames: Label[],
  ): Histogram<Label> {
    return (
      (this.registry.getSingleMetric(name) as Histogram<Label> | undefined) ??
      new Histogram({
        name,
        help,
        labelNames,
        buckets: DURATION_BUCKETS,
        registers: [this.registry],
      })
    );
  }

  /** A figure of one service that is read at each scrape. It is left out if it cannot be read. */
  gauge(name: string, help: string, service: string, read: Reader): void {
    const readers = this.readers.get(name) ?? this.addGauge(name, help);
    readers.set(service, read);
  }

  private addGauge(name: string, help: string): Map<string, Reader> {
    const readers = new Map<string, Reader>();
    this.readers.set(name, readers);
    new Gauge({
      name,
      help,
      labelNames: ['service'],
      registers: [this.registry],
      async collect(): Promise<void> {
        this.reset();
        await Promise.allSettled(
          [...readers].map(async ([service, read]) => this.set({ service }, await read())),
        );
      },
    });
    return readers;
  }
}
