import { Controller } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  type Input,
  listWebhookDeliveries,
  longId,
  type Nothing,
  type Page,
  readCursor,
  retryWebhookDelivery,
  toPage,
  type WebhookDelivery,
} from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Audit, Clock } from '@playfield/service';
import { DataSource } from 'typeorm';

interface DeliveryRow extends Omit<WebhookDelivery, 'next_attempt_at' | 'created_at'> {
  readonly next_attempt_at: Date | null;
  readonly created_at: Date;
}

@Controller()
export class WebhooksController {
  constructor(
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(listWebhookDeliveries)
  async list(input: Input<typeof listWebhookDeliveries>): Promise<Page<WebhookDelivery>> {
    const { webhook, state, cursor, limit } = input;
    const found = await rows<DeliveryRow>(
      this.db,
      `SELECT id, webhook, event, event_id, state, attempts, next_attempt_at, created_at
       FROM webhook_deliveries
       WHERE ($1::bigint IS NULL OR id < $1) AND ($2::text IS NULL OR webhook = $2)
         AND ($3::text IS NULL OR state = $3)
       ORDER BY id DESC LIMIT $4`,
      [readCursor(cursor, longId), webhook, state, limit + 1],
    );
    return toPage(found, limit, ({ id }) => id, present);
  }

  @Handles(retryWebhookDelivery)
  retry({ id }: Input<typeof retryWebhookDelivery>, caller: Caller): Promise<Nothing> {
    return this.db.transaction(async (tx) => {
      const found = await firstRow(
        tx,
        `UPDATE webhook_deliveries SET state = 'waiting', next_attempt_at = $2
         WHERE id = $1 AND state <> 'delivered' RETURNING true`,
        [id, this.clock.now()],
      );
      if (!found) throw new DomainError('NOT_FOUND', `No delivery ${id} is waiting or has failed.`);
      await this.audit.record(tx, caller, {
        action: 'webhook_delivery.retry',
        target: ['webhook_delivery', id],
      });
      return {};
    });
  }
}

function present(row: DeliveryRow): WebhookDelivery {
  return {
    ...row,
    next_attempt_at: row.next_attempt_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  };
}
