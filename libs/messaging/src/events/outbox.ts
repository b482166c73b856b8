import { randomUUID } from 'node:crypto';
import type { DomainEvent, Origin, Payload } from '@playfield/contracts';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import { MAX_MESSAGE_BYTES } from '../calls/wire';
import type { Envelope } from './envelope';

/** Publishes events as part of a transaction: they go out if, and only if, it commits. */
export class Outbox {
  private readonly publishing = new WeakSet<QueryRunner>();

  constructor(dataSource: DataSource, onCommit: () => void) {
    dataSource.subscribers.push({
      afterTransactionCommit: ({ queryRunner }) => {
        if (this.publishing.has(queryRunner)) onCommit();
      },
    });
  }

  publish<E extends DomainEvent>(
    tx: EntityManager,
    event: E,
    payload: Payload<E>,
    origin: Origin,
  ): Promise<void> {
    return this.publishAll(tx, event, [[payload, origin]]);
  }

  async publishAll<E extends DomainEvent>(
    tx: EntityManager,
    event: E,
    all: readonly (readonly [Payload<E>, Origin])[],
  ): Promise<void> {
    if (!tx.queryRunner?.isTransactionActive) {
      throw new Error(`Publish ${event.name} in the transaction that causes it.`);
    }
    if (all.length === 0) return;
    const envelopes = all.map(([payload, origin]) => envelopeOf(event, payload, origin));
    await tx.query('INSERT INTO outbox (envelope) SELECT unnest($1::json[])', [envelopes]);
    this.publishing.add(tx.queryRunner);
  }
}

function envelopeOf(
  event: DomainEvent,
  payload: unknown,
  { requestId, traceparent }: Origin,
): string {
  const envelope = JSON.stringify({
    id: randomUUID(),
    name: event.name,
    payload,
    occurred_at: new Date().toISOString(),
    origin: { requestId, traceparent },
  } satisfies Envelope);
  // NATS would refuse it for ever, and hold up the events behind it.
  if (Buffer.byteLength(envelope) > MAX_MESSAGE_BYTES) {
    throw new Error(`${event.name} is over 1 MB. Split it into several events.`);
  }
  return envelope;
}
