import { Injectable, type OnModuleInit } from '@nestjs/common';
import { type Delivery, Inbox } from '@playfield/messaging';
import { Clock, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { eventsNamed } from './webhook-events';

/** Turns events into deliveries. It consumes only the events that some webhook asks for. */
@Injectable()
export class WebhookQueue implements OnModuleInit {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly inbox: Inbox,
    private readonly settings: Settings,
  ) {}

  async onModuleInit(): Promise<void> {
    const wanted = Object.entries(this.settings.webhooks ?? {}).flatMap(([webhook, { events }]) =>
      events.flatMap(eventsNamed).map((event) => ({ webhook, event })),
    );
    // JetStream gives a new consumer two weeks of events, which a new webhook has no use for.
    await this.db.query(
      `WITH wanted AS (SELECT * FROM json_to_recordset($1) AS (webhook text, event text)),
         ended AS (DELETE FROM webhook_subscriptions WHERE (webhook, event) NOT IN (TABLE wanted))
       INSERT INTO webhook_subscriptions TABLE wanted ON CONFLICT DO NOTHING`,
      [JSON.stringify(wanted.map(({ webhook, event }) => ({ webhook, event: event.name })))],
    );
    for (const event of new Set(wanted.map((entry) => entry.event)))
      this.inbox.subscribe(event, (data, delivery) => this.add(event.name, data, delivery));
  }

  private async add(type: string, data: unknown, delivery: Delivery): Promise<void> {
    const { tx, eventId, occurredAt } = delivery;
    const body = JSON.stringify({ type, timestamp: occurredAt, data });
    await tx.query(
      `INSERT INTO webhook_deliveries (webhook, event, event_id, body, next_attempt_at, created_at)
       SELECT webhook, event, $2, $3, $4, $4 FROM webhook_subscriptions
       WHERE event = $1 AND since <= $5`,
      [type, eventId, body, this.clock.now(), occurredAt],
    );
  }
}
