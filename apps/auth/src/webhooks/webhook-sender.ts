import { type BeforeApplicationShutdown, Injectable, type OnModuleInit } from '@nestjs/common';
import { onlyRow, rows } from '@playfield/database';
import { Loop } from '@playfield/messaging';
import { Clock, Every, Log, Metrics, Settings, type Webhook } from '@playfield/service';
import { DataSource } from 'typeorm';
import { POST_TIMEOUT_SECONDS, postWebhook } from './post-webhook';

const AT_ONCE = 16;
const POLL_MS = 500;
const LEASE_SECONDS = 3 * POST_TIMEOUT_SECONDS;
/** The pause after each failed attempt: about three days in all. */
const PAUSE_SECONDS = [1, 5, 30, 300, 1_800, 7_200, 18_000, 36_000, 86_400, 86_400];
const KEEP_SECONDS = 30 * 86_400;

interface Due {
  readonly id: number;
  readonly event_id: string;
  readonly body: string;
  readonly tries: number;
}

/** Posts the deliveries that are due. Each webhook has its own loop, so a slow one delays no other. */
@Injectable()
export class WebhookSender implements OnModuleInit, BeforeApplicationShutdown {
  private loops: Loop[] = [];

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly settings: Settings,
    metrics: Metrics,
  ) {
    const waiting = `SELECT count(*) FROM webhook_deliveries WHERE state = 'waiting'`;
    metrics.gauge('playfield_waiting_webhooks', 'Deliveries not yet made', 'auth', async () => {
      return (await onlyRow<{ count: number }>(db, waiting)).count;
    });
  }

  onModuleInit(): void {
    this.loops = Object.entries(this.settings.webhooks ?? {}).map(([name, webhook]) =>
      new Loop(
        POLL_MS,
        () => this.sendDue(name, webhook),
        (err) => this.log.warn({ err, webhook: name }, 'Deliveries are waiting'),
      ).start(),
    );
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.loops.map((loop) => loop.stop()));
  }

  @Every(3_600)
  async prune(): Promise<void> {
    await this.db.query('DELETE FROM webhook_deliveries WHERE created_at < $1', [
      this.clock.after(-KEEP_SECONDS),
    ]);
  }

  private async sendDue(name: string, webhook: Webhook): Promise<boolean> {
    const due = await rows<Due>(
      this.db,
      `UPDATE webhook_deliveries SET next_attempt_at = $3
       WHERE id IN (SELECT id FROM webhook_deliveries
                    WHERE webhook = $1 AND state = 'waiting' AND next_attempt_at <= $2
                    ORDER BY next_attempt_at LIMIT ${AT_ONCE} FOR UPDATE SKIP LOCKED)
       RETURNING id, event_id, body, jsonb_array_length(attempts) AS tries`,
      [name, this.clock.now(), this.clock.after(LEASE_SECONDS)],
    );
    await Promise.all(due.map((delivery) => this.send(webhook, delivery)));
    return due.length === AT_ONCE;
  }

  private async send(webhook: Webhook, { id, event_id, body, tries }: Due): Promise<void> {
    const attempt = await postWebhook(webhook, event_id, body, this.clock.now());
    const pause = attempt.error ? PAUSE_SECONDS[tries] : undefined;
    const state = pause ? 'waiting' : attempt.error ? 'failed' : 'delivered';
    await this.db.query(
      `UPDATE webhook_deliveries
       SET state = $2, next_attempt_at = $3, attempts = attempts || $4::jsonb,
           body = CASE WHEN $2 <> 'delivered' THEN body END
       WHERE id = $1 AND state = 'waiting'`,
      [id, state, pause ? this.clock.after(pause) : null, JSON.stringify([attempt])],
    );
  }
}
