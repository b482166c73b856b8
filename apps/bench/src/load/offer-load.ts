import { Agent, get, type IncomingMessage, request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Request } from './load';

const TICK_MS = 10;
const OPENED_AT_ONCE = 100;
const PATIENCE_MS = 30_000;
/** Stands for the status of a request that got no answer. */
const NO_ANSWER = 0;

export interface Offer {
  readonly perSecond: number;
  readonly seconds: number;
  readonly next: () => Request;
}

/** How long each request took, in ms, by its status. */
export type Outcomes = Map<number, number[]>;

/**
 * Connections that are open before the load comes, as a load balancer's are. A request that finds
 * them all busy waits for one, and that wait counts in its time.
 */
export async function openPool(url: string, size: number): Promise<Agent> {
  const agent = new Agent({
    keepAlive: true,
    maxSockets: size,
    maxFreeSockets: size,
    scheduling: 'fifo',
  });
  const unread: IncomingMessage[] = [];
  const open = (): Promise<IncomingMessage> =>
    new Promise((resolve, reject) => get(`${url}/healthz`, { agent }, resolve).on('error', reject));
  // An answer that is not read yet keeps its connection from being used again.
  while (unread.length < size)
    unread.push(...(await Promise.all(Array.from({ length: OPENED_AT_ONCE }, open))));
  await Promise.all(unread.map((answer) => text(answer)));
  return agent;
}

/** Sends requests at a fixed rate whether or not they are answered, as a crowd does. */
export async function offerLoad(agent: Agent, url: string, offer: Offer): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  const underWay: Promise<void>[] = [];
  const startedAt = performance.now();

  async function act(request: Request): Promise<void> {
    const sentAt = performance.now();
    const status = await exchange(agent, url, request).catch(() => NO_ANSWER);
    if (!outcomes.has(status)) outcomes.set(status, []);
    outcomes.get(status)?.push(performance.now() - sentAt);
  }

  while (underWay.length < offer.perSecond * offer.seconds) {
    const seconds = Math.min((performance.now() - startedAt) / 1000, offer.seconds);
    while (underWay.length < offer.perSecond * seconds) underWay.push(act(offer.next()));
    await sleep(TICK_MS);
  }
  await Promise.all(underWay);
  return outcomes;
}

/** Gives the status, with every success as 200. */
function exchange(agent: Agent, url: string, request: Request): Promise<number> {
  const { method, path, body, bearer, followUp } = request;
  const headers = {
    ...(bearer && { authorization: `Bearer ${bearer}` }),
    ...(body && { 'content-type': 'application/json' }),
  };
  return new Promise((resolve, reject) => {
    const sent = httpRequest(url + path, { method, headers, agent, timeout: PATIENCE_MS });
    sent.on('timeout', () => sent.destroy()).on('error', reject);
    sent.end(body).on('response', (response) => {
      const { statusCode = NO_ANSWER } = response;
      const ended = text(response).then((answer) => {
        if (statusCode >= 300) return statusCode;
        const second = followUp?.(JSON.parse(answer));
        return second ? exchange(agent, url, second) : 200;
      });
      resolve(ended);
    });
  });
}
