import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode } from '@playfield/contracts';
import { isStoreOutage } from '@playfield/database';
import { LRUCache } from 'lru-cache';
import type { ConsumerMessages, JsMsg } from 'nats';
import type { Logger } from 'pino';
import { Loop } from '../loop';
import type { Envelope } from './envelope';
import { ACK_WAIT_MS, type EventStream } from './event-stream';
import type { Inbox } from './inbox';

const MAX_ATTEMPTS = 5;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5_000;
const PREFETCH = 32;
/** About how many frequent events share a transaction. */
const MAX_BATCH = 100;
/** How long a batch that is not full waits for more. */
const LINGER_MS = 50;

interface Parcel {
  readonly message: JsMsg;
  readonly envelopes: Envelope[];
}

export interface EventConsumerOptions {
  readonly service: string;
  readonly eventName: string;
  readonly stream: EventStream;
  readonly inbox: Inbox;
  readonly log: Logger;
}

/** Feeds one kind of event from JetStream to a service's inbox, retrying and parking failures. */
export class EventConsumer {
  private readonly loop: Loop;
  /** By event. JetStream's own count includes outages, and waits behind a slow handler. */
  private readonly failures = new LRUCache<string, number>({
    maxSize: 25_000,
    sizeCalculation: () => 1,
  });
  private messages?: ConsumerMessages;
  private stopping = false;

  constructor(private readonly options: EventConsumerOptions) {
    const { eventName: event, log } = options;
    this.loop = new Loop(
      1_000,
      () => this.consume(),
      (err) => log.warn({ err, event }, 'Cannot receive events; trying again'),
    );
  }

  start(): this {
    this.loop.start();
    return this;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.messages?.stop();
    await this.loop.stop();
  }

  /** Starts over, with a new consumer if NATS has lost the old one. */
  restart(): void {
    this.messages?.stop();
    this.loop.wake();
  }

  private async consume(): Promise<void> {
    const { service, eventName, stream, inbox } = this.options;
    const frequent = inbox.isFrequent(eventName);
    const consumer = await stream.durableConsumer(service, eventName);
    this.messages = await consumer.consume({
      max_messages: frequent ? MAX_BATCH : PREFETCH,
      abort_on_missing_resource: true,
    });
    if (this.stopping) this.messages.stop();
    if (frequent) return this.deliverInBatches(this.messages);
    for await (const message of this.messages) {
      if (this.stopping) message.nak();
      else await this.deliver(unpack(message));
    }
  }

  /** What arrives while one batch is being handled makes the next. */
  private async deliverInBatches(messages: ConsumerMessages): Promise<void> {
    const waiting: Parcel[] = [];
    const isFull = (): boolean =>
      waiting.reduce((sum, { envelopes }) => sum + envelopes.length, 0) >= MAX_BATCH;
    let last = Promise.resolve();
    try {
      for await (const message of messages) {
        if (waiting.push(unpack(message)) === 1)
          last = last.then(async () => {
            if (!isFull()) await sleep(LINGER_MS);
            await this.deliverAll(waiting.splice(0));
          });
        if (isFull()) await last;
      }
    } finally {
      await last;
    }
  }

  /** Never fails. If the batch does, each event is tried alone, and only the culprit waits. */
  private async deliverAll(batch: Parcel[]): Promise<void> {
    const { inbox, log } = this.options;
    try {
      await holding(batch, () => inbox.handle(...batch.flatMap(({ envelopes }) => envelopes)));
      for (const { message } of batch) message.ack();
    } catch {
      for (const parcel of batch) {
        await this.deliver(parcel).catch((err: unknown) =>
          log.warn({ err }, 'An event will be delivered again'),
        );
      }
    }
  }

  private async deliver(parcel: Parcel): Promise<void> {
    const { message, envelopes } = parcel;
    let done = true;
    await holding([parcel], async () => {
      for (const envelope of envelopes) done = (await this.handleOrPark(envelope)) && done;
    });
    const pauseMs = FIRST_RETRY_MS * 2 ** (message.info.deliveryCount - 1);
    if (done) message.ack();
    else message.nak(Math.min(pauseMs, LONGEST_RETRY_MS));
  }

  /** Gives false if the event is to be tried again. */
  private async handleOrPark(envelope: Envelope): Promise<boolean> {
    const { inbox, log } = this.options;
    try {
      await inbox.handle(envelope);
    } catch (err) {
      const { name: event, origin } = envelope;
      // An outage is no fault of the event, so it is waited out for as long as it lasts.
      const outage = isStoreOutage(err) || hasCode(err, 'UNAVAILABLE', 'TIMEOUT');
      const attempts = (this.failures.get(envelope.id) ?? 0) + (outage ? 0 : 1);
      this.failures.set(envelope.id, attempts);
      const context = { err, attempts, event, request_id: origin.requestId };
      if (outage || attempts < MAX_ATTEMPTS) {
        log.warn(context, 'An event failed and will be tried again');
        return false;
      }
      await inbox.park(envelope, err, attempts);
      log.error(context, 'An event kept failing and was parked');
    }
    this.failures.delete(envelope.id);
    return true;
  }
}

/** Keeps JetStream from giving the parcels to another replica while the work goes on. */
async function holding(parcels: Parcel[], work: () => Promise<void>): Promise<void> {
  const timer = setInterval(() => {
    for (const { message } of parcels) message.working();
  }, ACK_WAIT_MS / 3);
  await work().finally(() => clearInterval(timer));
}

function unpack(message: JsMsg): Parcel {
  const lines = message.string().split('\n');
  return { message, envelopes: lines.map((line) => JSON.parse(line) as Envelope) };
}
