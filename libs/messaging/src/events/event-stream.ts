import {
  AckPolicy,
  type Consumer,
  DeliverPolicy,
  type JetStreamClient,
  nanos,
  type NatsError,
  StorageType,
} from 'nats';
import type { Broker } from '../broker';

const STREAM = 'PLAYFIELD_EVENTS';
const STREAM_NOT_FOUND = 10_059;

/** How long an event waits for a consumer that is down. */
export const EVENT_RETENTION_DAYS = 14;
/** How long a replica may go silent on an event before another is given it. */
export const ACK_WAIT_MS = 10_000;

/** The JetStream stream that carries every event. It is made by whoever first needs it. */
export class EventStream {
  private readonly jetStream: JetStreamClient;
  private known = false;

  constructor(private readonly broker: Broker) {
    this.jetStream = broker.nats.jetstream();
    // A server that comes back may have lost its data.
    broker.onReconnect(() => (this.known = false));
  }

  /** Resolves once JetStream has stored the event. */
  async append(name: string, id: string, envelope: string): Promise<void> {
    await this.jetStream.publish(subjectOf(name), envelope, { msgID: id });
  }

  /** One durable consumer per service and event, since NATS 2.9 allows one filter subject each. */
  async durableConsumer(service: string, name: string): Promise<Consumer> {
    await this.ensure();
    const durable = `${service}--${name.replaceAll('.', '-')}`;
    const manager = await this.jetStream.jetstreamManager();
    await manager.consumers.add(STREAM, {
      durable_name: durable,
      filter_subject: subjectOf(name),
      deliver_policy: DeliverPolicy.All,
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(ACK_WAIT_MS),
    });
    return this.jetStream.consumers.get(STREAM, durable);
  }

  async lastSequence(): Promise<number> {
    await this.ensure();
    const { streams } = await this.jetStream.jetstreamManager();
    return (await streams.info(STREAM)).state.last_seq;
  }

  /** Tells whether every consumer is done with all of its events up to this one. */
  async isHandledThrough(sequence: number): Promise<boolean> {
    const { consumers } = await this.jetStream.jetstreamManager();
    for await (const { ack_floor, num_pending, num_ack_pending } of consumers.list(STREAM)) {
      if (ack_floor.stream_seq < sequence && num_pending + num_ack_pending > 0) return false;
    }
    return true;
  }

  /** Drops events before their time. Only a consumer that is added later will miss them. */
  async discardThrough(sequence: number): Promise<void> {
    const { streams } = await this.jetStream.jetstreamManager();
    const { first_seq, last_seq } = (await streams.info(STREAM)).state;
    // A sequence beyond the end is of a stream that NATS has lost, and would take new events.
    if (sequence < first_seq || sequence > last_seq) return;
    await streams.purge(STREAM, { seq: sequence + 1 });
  }

  async ensure(): Promise<void> {
    if (this.known) return;
    const { streams } = await this.broker.nats.jetstreamManager();
    try {
      await streams.info(STREAM);
    } catch (error) {
      if ((error as NatsError).api_error?.err_code !== STREAM_NOT_FOUND) throw error;
      await streams.add({
        name: STREAM,
        subjects: [subjectOf('>')],
        storage: StorageType.File,
        max_age: nanos(EVENT_RETENTION_DAYS * 86_400_000),
      });
    }
    this.known = true;
  }
}

function subjectOf(name: string): string {
  return `playfield.event.${name}`;
}
