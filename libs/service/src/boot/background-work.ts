import { Inject, Injectable } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import type { DomainEvent } from '@playfield/contracts';
import {
  type BatchHandler,
  Broker,
  CONSUMED_BATCH,
  CONSUMED_EVENT,
  EventConsumer,
  type EventHandler,
  EventStream,
  Inbox,
  Loop,
  OutboxRelay,
  type Round,
} from '@playfield/messaging';
import { Log } from '../observability/log';
import { Every, REPEAT_SECONDS } from './every.decorator';
import { markedMethods } from './marked-methods';
import { SERVICE_NAME } from './runtime.module';

/** Jobs that began together would each open a connection to Postgres, and meet again and again. */
const STAGGER_MS = 130;

/** All that a service does unasked: relaying its events, consuming others', and timed work. */
@Injectable()
export class BackgroundWork {
  private workers: { stop(): Promise<void> }[] = [];

  constructor(
    @Inject(SERVICE_NAME) private readonly service: string,
    private readonly discovery: DiscoveryService,
    private readonly broker: Broker,
    private readonly stream: EventStream,
    private readonly inbox: Inbox,
    private readonly relay: OutboxRelay,
    private readonly log: Log,
  ) {}

  start(): void {
    this.relay.start();
    this.workers = [...this.startConsumers(), ...this.startTimedWork()];
  }

  async stop(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.stop()));
    await this.relay.stop();
  }

  @Every(3)
  reconcileOutbox(): Promise<void> {
    return this.relay.reconcile();
  }

  @Every(300)
  removeUnusedConsumers(): Promise<void> {
    return this.stream.removeConsumersBut(this.service, this.inbox.eventNames);
  }

  @Every(3_600)
  pruneInbox(): Promise<void> {
    return this.inbox.prune();
  }

  private startConsumers(): EventConsumer[] {
    const { service, stream, inbox, log } = this;
    const handlers = markedMethods<DomainEvent, EventHandler>(this.discovery, CONSUMED_EVENT);
    for (const { mark, method } of handlers) inbox.subscribe(mark, method);
    const batchers = markedMethods<DomainEvent, BatchHandler>(this.discovery, CONSUMED_BATCH);
    for (const { mark, method } of batchers) inbox.subscribeToBatches(mark, method);
    return inbox.eventNames.map((eventName) => {
      const consumer = new EventConsumer({ service, eventName, stream, inbox, log }).start();
      this.broker.onReconnect(() => consumer.restart());
      return consumer;
    });
  }

  private startTimedWork(): Loop[] {
    return markedMethods<number, Round>(this.discovery, REPEAT_SECONDS).map(
      ({ name, mark, method }, index) =>
        new Loop(mark * 1000, method, (err) =>
          this.log.warn({ err, job: name }, 'Timed work failed'),
        ).start((index + 1) * STAGGER_MS),
    );
  }
}
