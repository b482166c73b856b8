import { createHmac } from 'node:crypto';
import type { WebhookDelivery } from '@playfield/contracts';
import type { Webhook } from '@playfield/service';

export const POST_TIMEOUT_SECONDS = 10;

export type Attempt = WebhookDelivery['attempts'][number];

/** Posts a body, signed as Standard Webhooks describes, and tells how that went. */
export async function postWebhook(
  { url, secret }: Webhook,
  id: string,
  body: string,
  now: Date,
): Promise<Attempt> {
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const signature = createHmac('sha256', Buffer.from(secret.slice('whsec_'.length), 'base64'))
    .update(`${id}.${timestamp}.${body}`)
    .digest('base64');
  const startedAt = performance.now();
  const outcome = await fetch(url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'user-agent': 'Playfield',
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': `v1,${signature}`,
    },
    body,
    // The operator chose this address, and no other.
    redirect: 'manual',
    signal: AbortSignal.timeout(POST_TIMEOUT_SECONDS * 1000),
  }).then(
    async ({ ok, status, body: answer }) => {
      await answer?.cancel().catch(() => undefined);
      return { status, error: ok ? null : `The receiver answered with status ${status}.` };
    },
    (error: Error) => ({ status: null, error: explain(error) }),
  );
  return { at: now.toISOString(), ...outcome, ms: Math.round(performance.now() - startedAt) };
}

/** The error's own words could quote the URL, which may hold a token. */
function explain({ name, cause }: Error): string {
  if (name === 'TimeoutError') return `No answer came within ${POST_TIMEOUT_SECONDS} s.`;
  return `The receiver cannot be reached (${(cause as NodeJS.ErrnoException)?.code ?? name}).`;
}
