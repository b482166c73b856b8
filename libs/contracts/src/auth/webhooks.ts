import { z } from 'zod';
import { longId, nothing, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const webhookDelivery = z
  .object({
    id: longId,
    webhook: z.string(),
    event: z.string(),
    event_id: z.uuid().describe('Sent as `webhook-id`, the same in every attempt'),
    state: z.enum(['waiting', 'delivered', 'failed']),
    attempts: z.array(
      z.object({
        at: timestamp,
        status: z.int().nullable().describe("The receiver's status; null if none came"),
        error: z.string().nullable(),
        ms: z.int(),
      }),
    ),
    next_attempt_at: timestamp.nullable(),
    created_at: timestamp,
  })
  .meta({ id: 'WebhookDelivery' });
export type WebhookDelivery = z.output<typeof webhookDelivery>;

export const listWebhookDeliveries = operation('auth.listWebhookDeliveries', {
  summary: "List what was sent to the operator's webhooks, newest first",
  input: pageRequest.extend({
    webhook: z.string().max(100).optional(),
    state: webhookDelivery.shape.state.optional(),
  }),
  output: page(webhookDelivery),
});

export const retryWebhookDelivery = operation('auth.retryWebhookDelivery', {
  summary: 'Try a delivery again now, if it has not arrived',
  input: z.object({ id: longId }),
  output: nothing,
  errors: ['NOT_FOUND'],
});
