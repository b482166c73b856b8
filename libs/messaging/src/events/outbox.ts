import { randomUUID } from 'node:crypto';
import type { DomainEvent, Origin, Payload } from '@playfield/contracts';
import { afterCommit } from '@playfield/database';
import type { EntityManager } from 'typeorm';
import { MAX_MESSAGE_BYTES } from '../calls/wire';
import type { Envelope } from './envelope';

/** Publishes events as part of a transaction: they go out if, and only if, it commits. */
export class Outbox {
  constructor(private readonly onCommit: () => void) {}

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
    // JSON has no line breaks, and the driver would escape every quote of an array's items.
    await tx.query(
      `INSERT INTO outbox (name, frequent, envelope) SELECT $1, $2, string_to_table($3, chr(10))`,
      [event.name, event.frequent ?? false, envelopes.join('\n')],
    );
    afterCommit(tx, this.onCommit);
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
