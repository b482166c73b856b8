import {
  AckPolicy,
  type Consumer,
  type ConsumerInfo,
  DeliverPolicy,
  DiscardPolicy,
  type JetStreamClient,
  nanos,
  type NatsError,
  StorageType,
  type StreamAPI,
  type StreamInfo,
} from 'nats';
import type { Broker } from '../broker';

const STREAM = 'PLAYFIELD_EVENTS';
const STREAM_NOT_FOUND = 10_059;
const TOO_FEW_SERVERS = [10_005, 10_023, 10_074];
const CLUSTER_REPLICAS = 3;

/** How long an event waits for a consumer that is down. */
export const EVENT_RETENTION_DAYS = 14;
/** How long a replica may go silent on an event before another is given it. */
export const ACK_WAIT_MS = 10_000;

export interface StreamProgress {
  readonly id: string;
  readonly lastSequence: number;
  /** For each event that a consumer is behind on, the sequence up to which all have handled it. */
  readonly waiting: Record<string, number>;
}

/** The JetStream stream that carries every event. It is made by whoever first needs it. */
export class EventStream {
  private readonly jetStream: JetStreamClient;
  /** Changes whenever NATS may have lost what it had acknowledged. */
  private id?: string;

  constructor(private readonly broker: Broker) {
    this.jetStream = broker.nats.jetstream();
    // A server that comes back may have lost its data.
    broker.onReconnect(() => (this.id = undefined));
  }

  /** Gives the message's sequence, once JetStream has stored it. It has an envelope on each line. */
  async append(name: string, envelopes: string[]): Promise<number> {
    return (await this.jetStream.publish(subjectOf(name), Buffer.from(envelopes.join('\n')))).seq;
  }

  /** One durable consumer per service and event, since NATS 2.9 allows one filter subject each. */
  async durableConsumer(service: string, name: string): Promise<Consumer> {
    await this.ensure();
    const durable = durableName(service, name);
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
    return (await this.describe()).state.last_seq;
  }

  async progress(): Promise<StreamProgress> {
    const { id, state } = await this.describe();
    const consumers = await this.consumers();
    // A cluster lists only the consumers that have a leader, and the others may be behind.
    if (consumers.length < state.consumer_count) throw new Error('A consumer did not answer.');
    const waiting: Record<string, number> = {};
    for (const { config, ack_floor, num_pending, num_ack_pending } of consumers) {
      if (num_pending + num_ack_pending === 0) continue;
      const name = config.filter_subject?.slice(subjectOf('').length) ?? '';
      waiting[name] = Math.min(waiting[name] ?? Infinity, ack_floor.stream_seq);
    }
    return { id, lastSequence: state.last_seq, waiting };
  }

  /** How many messages a service has yet to handle. */
  async waitingFor(service: string): Promise<number> {
    const own = await this.consumers(service);
    return own.reduce((sum, info) => sum + info.num_pending + info.num_ack_pending, 0);
  }

  /**
   * Removes a service's consumers of other events than these, which would hold up erasures and
   * outboxes for ever. One that another replica is pulling from stays.
   */
  async removeConsumersBut(service: string, names: string[]): Promise<void> {
    const wanted = new Set(names.map((name) => durableName(service, name)));
    const { consumers } = await this.jetStream.jetstreamManager();
    for (const { name, num_waiting } of await this.consumers(service))
      if (!wanted.has(name) && num_waiting === 0) await consumers.delete(STREAM, name);
  }

  /** Tells whether every consumer is done with all of its events up to this one. */
  async isHandledThrough(sequence: number): Promise<boolean> {
    return Object.values((await this.progress()).waiting).every((handled) => handled >= sequence);
  }

  /** Drops events before their time. Only a consumer that is added later will miss them. */
  async discardThrough(sequence: number): Promise<void> {
    const { streams } = await this.jetStream.jetstreamManager();
    const { first_seq, last_seq } = (await streams.info(STREAM)).state;
    // A sequence beyond the end is of a stream that NATS has lost, and would take new events.
    if (sequence < first_seq || sequence > last_seq) return;
    await streams.purge(STREAM, { seq: sequence + 1 });
  }

  /** Deletes the stream with its consumers. */
  async remove(): Promise<void> {
    await this.ensure();
    await (await this.jetStream.jetstreamManager()).streams.delete(STREAM);
    this.id = undefined;
  }

  /** Gives the stream's id. */
  async ensure(): Promise<string> {
    return this.id ?? (await this.describe()).id;
  }

  private async consumers(service?: string): Promise<ConsumerInfo[]> {
    await this.ensure();
    const { consumers } = await this.jetStream.jetstreamManager();
    const found: ConsumerInfo[] = [];
    for await (const info of consumers.list(STREAM))
      if (!service || info.name.startsWith(durableName(service, ''))) found.push(info);
    return found;
  }

  private async describe(): Promise<Pick<StreamInfo, 'state'> & { id: string }> {
    const { streams } = await this.jetStream.jetstreamManager();
    const { created, state } = await streams.info(STREAM).catch((error: NatsError) => {
      if (error.api_error?.err_code !== STREAM_NOT_FOUND) throw error;
      return create(streams, this.broker.nats.info?.cluster ? CLUSTER_REPLICAS : 1);
    });
    // NATS acknowledges before it syncs, so a lone server can come back without its last messages
    // and give their sequences to others. It has a new id each time that it starts.
    const { cluster, jetstream, server_id } = this.broker.nats.info ?? {};
    this.id = jetstream && !cluster ? `${created} ${server_id}` : created;
    return { id: this.id, state };
  }
}

async function create(streams: StreamAPI, replicas: number): Promise<StreamInfo> {
  try {
    return await streams.add({
      name: STREAM,
      subjects: [subjectOf('>')],
      storage: StorageType.File,
      max_age: nanos(EVENT_RETENTION_DAYS * 86_400_000),
      // Under a size limit that an operator adds, events wait in the outboxes and none is dropped.
      discard: DiscardPolicy.New,
      num_replicas: replicas,
    });
  } catch (error) {
    const code = (error as NatsError).api_error?.err_code ?? 0;
    if (replicas === 1 || !TOO_FEW_SERVERS.includes(code)) throw error;
    return create(streams, 1);
  }
}

function durableName(service: string, name: string): string {
  return `${service}--${name.replaceAll('.', '-')}`;
}

function subjectOf(name: string): string {
  return `playfield.event.${name}`;
}
