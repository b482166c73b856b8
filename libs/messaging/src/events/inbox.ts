import {
  DomainError,
  type DomainEvent,
  longId,
  type Page,
  type PageRequest,
  type ParkedEvent,
  readCursor,
  systemCaller,
  toPage,
} from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import type { DataSource, EntityManager } from 'typeorm';
import { z } from 'zod';
import type { Tracer } from '../tracer';
import type { BatchHandler, Delivery, EventHandler } from './consumes.decorator';
import type { Envelope } from './envelope';
import { EVENT_RETENTION_DAYS } from './event-stream';

const PREVIEW_LENGTH = 1_000;

interface Subscription {
  readonly frequent?: boolean;
  readonly payload: z.ZodType;
  readonly handlers: BatchHandler[];
}

interface ParkedRow {
  readonly id: number;
  readonly envelope: Envelope;
  readonly error: string;
  readonly attempts: number;
  readonly parked_at: Date;
}

/** A service's record of the events that it has handled, and of those that it could not. */
export class Inbox {
  private readonly subscriptions = new Map<string, Subscription>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly tracer?: Tracer,
  ) {}

  get eventNames(): string[] {
    return [...this.subscriptions.keys()];
  }

  subscribe<E extends DomainEvent>(event: E, handler: EventHandler<E>): void {
    this.subscribeToBatches(event, async (batch) => {
      for (const [payload, delivery] of batch) await handler(payload, delivery);
    });
  }

  subscribeToBatches<E extends DomainEvent>(event: E, handler: BatchHandler<E>): void {
    const { handlers = [] } = this.subscriptions.get(event.name) ?? {};
    this.subscriptions.set(event.name, {
      payload: z.compile(event.payload),
      frequent: event.frequent,
      handlers: [...handlers, handler],
    });
  }

  isFrequent(eventName: string): boolean {
    return this.subscriptions.get(eventName)?.frequent ?? false;
  }

  /** Handles events of one kind in one transaction, except those that have been handled before. */
  handle(...envelopes: Envelope[]): Promise<void> {
    return this.dataSource.transaction((tx) => this.handleIn(tx, ...envelopes));
  }

  async park(envelope: Envelope, error: unknown, attempts: number): Promise<void> {
    await this.dataSource.query(
      `INSERT INTO parked_events (event_id, envelope, error, attempts) VALUES ($1, $2, $3, $4)
       ON CONFLICT (event_id) DO UPDATE
       SET error = excluded.error, attempts = parked_events.attempts + 1`,
      [envelope.id, JSON.stringify(envelope), describe(error), attempts],
    );
  }

  async listParked({ limit, cursor }: PageRequest): Promise<Page<ParkedEvent>> {
    const parked = await rows<ParkedRow>(
      this.dataSource,
      'SELECT * FROM parked_events WHERE id > $1 ORDER BY id LIMIT $2',
      [readCursor(cursor, longId) ?? 0, limit + 1],
    );
    return toPage(parked, limit, ({ id }) => id, presentParked);
  }

  /** `alongside` commits with the replay, or not at all. */
  async replay(id: number, alongside?: (tx: EntityManager) => Promise<void>): Promise<void> {
    const parked = await firstRow<ParkedRow>(
      this.dataSource,
      'SELECT * FROM parked_events WHERE id = $1',
      [id],
    );
    if (!parked) throw new DomainError('NOT_FOUND', `No event is parked under the id ${id}.`);
    try {
      await this.dataSource.transaction(async (tx) => {
        await this.handleIn(tx, parked.envelope);
        await tx.query('DELETE FROM parked_events WHERE id = $1', [id]);
        await alongside?.(tx);
      });
    } catch (error) {
      await this.park(parked.envelope, error, parked.attempts);
      throw new DomainError('CONFLICT', `The event failed again: ${describe(error)}`);
    }
  }

  /** Forgets events that are too old for JetStream to deliver again. */
  async prune(): Promise<void> {
    await this.dataSource.query(
      'DELETE FROM handled_events WHERE handled_at < now() - make_interval(days => $1)',
      [2 * EVENT_RETENTION_DAYS],
    );
  }

  private async handleIn(tx: EntityManager, ...envelopes: Envelope[]): Promise<void> {
    const recorded = await rows<{ event_id: string }>(
      tx,
      `INSERT INTO handled_events (event_id) SELECT unnest($1::uuid[])
       ON CONFLICT DO NOTHING RETURNING event_id`,
      [envelopes.map(({ id }) => id)],
    );
    const fresh = new Set(recorded.map(({ event_id }) => event_id));
    await this.run(
      tx,
      envelopes.filter(({ id }) => fresh.delete(id)),
    );
  }

  private async run(tx: EntityManager, envelopes: Envelope[]): Promise<void> {
    const subscription = this.subscriptions.get(envelopes[0]?.name ?? '');
    if (!subscription) return;

    const spans = envelopes.map(({ name, origin }) => this.tracer?.start?.('event', name, origin));
    try {
      const batch = envelopes.map(
        ({ id, payload, occurred_at, origin }, index): [unknown, Delivery] => {
          const { traceparent } = spans[index] ?? origin;
          const caller = systemCaller({ ...origin, traceparent });
          return [
            subscription.payload.parse(payload),
            { tx, eventId: id, occurredAt: new Date(occurred_at), caller },
          ];
        },
      );
      for (const handler of subscription.handlers) await handler(batch, tx);
      for (const span of spans) span?.end('OK', false);
    } catch (error) {
      for (const span of spans) span?.end('FAILED', true);
      throw error;
    }
  }
}

function describe(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replaceAll('\0', '').slice(0, PREVIEW_LENGTH);
}

function presentParked({ id, envelope, error, attempts, parked_at }: ParkedRow): ParkedEvent {
  return {
    id,
    event_id: envelope.id,
    name: envelope.name,
    payload_preview: JSON.stringify(envelope.payload).slice(0, PREVIEW_LENGTH),
    request_id: envelope.origin.requestId,
    error,
    attempts,
    parked_at: parked_at.toISOString(),
  };
}
