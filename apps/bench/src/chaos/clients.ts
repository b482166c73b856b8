import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, createClient, PlayfieldError } from '@playfield/sdk';

const ATTEMPT_MS = 8_000;
const RETRY_MS = 200;
const PATIENCE_MS = 120_000;

/** Spreads requests over the gateways, as a load balancer does, and notes those that fail. */
export class Clients {
  requests = 0;
  /** Each request that got a 5xx or no answer. */
  readonly failures: string[] = [];
  /** The gateway that is taken out of the rotation. */
  drained?: string;
  private readonly underWay = new Map<string, number>();

  constructor(readonly gateways: readonly string[]) {}

  as(token: string): Client {
    return createClient({ token, retries: 0, fetch: (path, init) => this.send(path, init) });
  }

  async drain(gateway: string): Promise<void> {
    this.drained = gateway;
    while (this.underWay.get(gateway)) await sleep(RETRY_MS);
  }

  private async send(path: string, init: RequestInit): Promise<Response> {
    const open = this.gateways.filter((gateway) => gateway !== this.drained);
    const gateway = open[this.requests++ % open.length] ?? '';
    const count = (change: number): unknown =>
      this.underWay.set(gateway, (this.underWay.get(gateway) ?? 0) + change);
    count(1);
    try {
      const response = await fetch(gateway + path, {
        ...init,
        signal: AbortSignal.timeout(ATTEMPT_MS),
      });
      const body = await response.arrayBuffer();
      if (response.status >= 500) this.failures.push(`${response.status} ${init.method} ${path}`);
      return new Response(response.status === 204 ? null : body, response);
    } catch (error) {
      this.failures.push(`No answer to ${init.method} ${path}`);
      throw error;
    } finally {
      count(-1);
    }
  }
}

/** Whether the platform may or may not have done what a call asked. */
export function isUncertain(error: unknown): boolean {
  return !(error instanceof PlayfieldError) || error.status >= 500;
}

/** Repeats a call that is safe to repeat until the platform gives a definite answer. */
export async function insist<Answer>(call: () => Promise<Answer>): Promise<Answer> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await call();
    } catch (error) {
      if (!isUncertain(error) || Date.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}
