import { rows } from '@playfield/database';
import type { Logger } from 'pino';
import type { DataSource } from 'typeorm';
import { Loop } from '../loop';
import type { Envelope } from './envelope';
import type { EventStream } from './event-stream';

const BATCH_SIZE = 100;
/** A commit wakes the relay at once. The poll finds what a replica left behind when it died. */
const POLL_MS = 1_000;

/**
 * Moves events from the outbox to JetStream. A row goes only once JetStream has stored it, so a
 * crash can send an event twice, which consumers ignore, but cannot lose one.
 */
export class OutboxRelay extends Loop {
  constructor(dataSource: DataSource, stream: EventStream, log: Logger) {
    super(
      POLL_MS,
      () => relayBatch(dataSource, stream),
      (err) => log.warn({ err }, 'Events are waiting in the outbox'),
    );
  }
}

async function relayBatch(dataSource: DataSource, stream: EventStream): Promise<boolean> {
  if ((await rows(dataSource, 'SELECT FROM outbox LIMIT 1')).length === 0) return false;
  await stream.ensure();
  return dataSource.transaction(async (tx) => {
    const batch = await rows<{ envelope: Envelope }>(
      tx,
      `WITH taken AS (
         DELETE FROM outbox
         WHERE id IN (SELECT id FROM outbox ORDER BY id LIMIT $1 FOR UPDATE SKIP LOCKED)
         RETURNING id, envelope
       )
       SELECT envelope FROM taken ORDER BY id`,
      [BATCH_SIZE],
    );
    await Promise.all(
      batch.map(({ envelope }) =>
        stream.append(envelope.name, envelope.id, JSON.stringify(envelope)),
      ),
    );
    return batch.length === BATCH_SIZE;
  });
}
