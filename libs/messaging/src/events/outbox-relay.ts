import { rows } from '@playfield/database';
import type { Logger } from 'pino';
import type { DataSource } from 'typeorm';
import { Loop } from '../loop';
import { EVENT_RETENTION_DAYS, type EventStream } from './event-stream';

const BATCH_SIZE = 100;
/** A commit wakes the relay at once. The poll finds what a replica left behind when it died. */
const POLL_MS = 1_000;
/** Frequent events share a message, which costs NATS and each consumer more than they do. */
const EVENTS_PER_MESSAGE = 25;
const MAX_SHARING_LENGTH = 10_000;

/** SQL that is true of the rows that JetStream does not have yet. */
export const UNSENT = 'stream_sequence IS NULL';

interface OutboxRow {
  readonly id: number;
  readonly name: string;
  readonly frequent: boolean;
  readonly envelope: string;
}

/**
 * Copies events from the outbox to JetStream. A row stays until every consumer has handled it, so
 * neither a crash nor the loss of NATS's data loses an event. Either can send one twice, which
 * consumers ignore.
 */
export class OutboxRelay extends Loop {
  constructor(
    private readonly dataSource: DataSource,
    private readonly stream: EventStream,
    log: Logger,
  ) {
    super(
      POLL_MS,
      () => relayBatch(dataSource, stream),
      (err) => log.warn({ err }, 'Events are waiting in the outbox'),
    );
  }

  /** Removes the events that have been handled, and sends again those that JetStream has lost. */
  async reconcile(): Promise<void> {
    // Read first: what is sent from here on may be newer than the state that NATS gives.
    const [sent] = await rows<{ last: number }>(
      this.dataSource,
      `SELECT stream_sequence AS last FROM outbox WHERE NOT ${UNSENT}
       ORDER BY stream_sequence DESC LIMIT 1`,
    );
    if (!sent) return;
    const { id, lastSequence, waiting } = await this.stream.progress();
    await this.dataSource.query(
      `UPDATE outbox SET stream_sequence = NULL
       WHERE NOT ${UNSENT} AND (stream_id <> $1 OR stream_sequence BETWEEN $2 AND $3)`,
      [id, lastSequence + 1, sent.last],
    );
    await this.dataSource.query(
      `DELETE FROM outbox WHERE stream_id = $1 AND stream_sequence <= $2 AND (
         stream_sequence <= coalesce(($3::jsonb -> name)::bigint, $2)
         OR created_at < now() - make_interval(days => $4)
       )`,
      [id, sent.last, JSON.stringify(waiting), EVENT_RETENTION_DAYS],
    );
  }
}

async function relayBatch(dataSource: DataSource, stream: EventStream): Promise<boolean> {
  if ((await rows(dataSource, `SELECT FROM outbox WHERE ${UNSENT} LIMIT 1`)).length === 0)
    return false;
  const streamId = await stream.ensure();
  return dataSource.transaction(async (tx) => {
    const batch = await rows<OutboxRow>(
      tx,
      `SELECT id, name, frequent, envelope FROM outbox WHERE ${UNSENT}
       ORDER BY id LIMIT $1 FOR UPDATE SKIP LOCKED`,
      [BATCH_SIZE],
    );
    const messages = inMessages(batch);
    const sequences = await Promise.all(
      messages.map((events) =>
        stream.append(
          events[0].name,
          events.map(({ envelope }) => envelope),
        ),
      ),
    );
    await tx.query(
      `UPDATE outbox SET stream_id = $1, stream_sequence = sequence
       FROM unnest($2::bigint[], $3::bigint[]) AS sent (row_id, sequence) WHERE id = row_id`,
      [
        streamId,
        messages.flat().map(({ id }) => id),
        messages.flatMap((events, index) => events.map(() => sequences[index])),
      ],
    );
    return batch.length === BATCH_SIZE;
  });
}

function inMessages(batch: OutboxRow[]): [OutboxRow, ...OutboxRow[]][] {
  const messages: [OutboxRow, ...OutboxRow[]][] = [];
  const open = new Map<string, OutboxRow[]>();
  for (const row of batch) {
    const shares = row.frequent && row.envelope.length < MAX_SHARING_LENGTH;
    const shared = shares && open.get(row.name);
    if (shared && shared.length < EVENTS_PER_MESSAGE) {
      shared.push(row);
      continue;
    }
    const message: [OutboxRow] = [row];
    messages.push(message);
    if (shares) open.set(row.name, message);
  }
  return messages;
}
