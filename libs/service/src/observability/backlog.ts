import { Inject, Injectable } from '@nestjs/common';
import type { EventBacklog } from '@playfield/contracts';
import { onlyRow, poolOf } from '@playfield/database';
import { EventStream, UNSENT } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { SERVICE_NAME } from '../boot/runtime.module';
import { Metrics } from './metrics';

/** What waits in a service: events on their way out and in, and queries without a connection. */
@Injectable()
export class Backlog {
  constructor(
    @Inject(SERVICE_NAME) private readonly service: string,
    private readonly db: DataSource,
    private readonly stream: EventStream,
    metrics: Metrics,
  ) {
    const pool = poolOf(db);
    const gauges: [name: string, help: string, read: () => number | Promise<number>][] = [
      ['outbox_events', 'Events not yet relayed to JetStream', () => this.unsent()],
      ['outbox_lag_seconds', 'The age of the oldest of those', () => this.oldestUnsent()],
      ['consumer_lag_messages', 'Messages not yet handled', () => stream.waitingFor(service)],
      ['parked_events', 'Events that kept failing', () => this.parked()],
      ['pool_size', 'The most Postgres connections', () => pool.options.max],
      ['pool_busy', 'Postgres connections in use', () => pool.totalCount - pool.idleCount],
      ['pool_waiting', 'Queries that wait for a connection', () => pool.waitingCount],
    ];
    // The pool's come first, or they would count the queries of the others.
    for (const [name, help, read] of gauges.reverse())
      metrics.gauge(`playfield_${name}`, help, service, read);
  }

  async ofEvents(): Promise<EventBacklog> {
    const [unsent, unhandled, parked] = await Promise.all([
      this.unsent(),
      this.stream.waitingFor(this.service),
      this.parked(),
    ]);
    return { unsent, unhandled, parked };
  }

  private unsent(): Promise<number> {
    return this.figure(`count(*) AS figure FROM outbox WHERE ${UNSENT}`);
  }

  private oldestUnsent(): Promise<number> {
    return this.figure(
      `coalesce(extract(epoch FROM now() - min(created_at)), 0)::float8 AS figure
       FROM outbox WHERE ${UNSENT}`,
    );
  }

  private parked(): Promise<number> {
    return this.figure('count(*) AS figure FROM parked_events');
  }

  private async figure(selection: string): Promise<number> {
    return (await onlyRow<{ figure: number }>(this.db, `SELECT ${selection}`)).figure;
  }
}
